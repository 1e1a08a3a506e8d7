#include "ui/file_dialog.hpp"

#include <algorithm>
#include <cfloat>

#include "base/error.hpp"
#include "ui/widgets.hpp"

namespace cull {

void FileDialog::ask_to_open(std::string title, Action action) {
  ask_to_save(std::move(title), "", std::move(action));
  saving_ = false;
}

void FileDialog::ask_to_save(std::string title, std::string name, Action action) {
  title_ = std::move(title);
  extension_ = extension_of(to_path(name));
  name_ = std::move(name);
  action_ = std::move(action);
  open_ = saving_ = true;
  std::error_code ignored;
  enter(folder_.empty() ? std::filesystem::current_path(ignored) : folder_);
}

void FileDialog::enter(const Path& folder) {
  std::error_code error;
  folder_ = std::filesystem::weakly_canonical(folder, error);
  entries_ = {"../"};
  for (const auto& entry : std::filesystem::directory_iterator(folder_, error)) {
    const std::string name = to_utf8(entry.path().filename());
    std::error_code ignored;
    if (!name.starts_with('.')) entries_.push_back(entry.is_directory(ignored) ? name + "/" : name);
  }
  std::sort(entries_.begin() + 1, entries_.end(), [](const std::string& a, const std::string& b) {
    return std::pair(!a.ends_with('/'), lower(a)) < std::pair(!b.ends_with('/'), lower(b));
  });
  message_ = error ? error.message() : "";
  may_replace_.reset();
}

void FileDialog::confirm() {
  Path file = folder_ / to_path(name_);
  std::error_code ignored;
  if (is_directory(file, ignored)) {
    name_.clear();
    enter(file);
    return;
  }
  // Opening goes by the extension.
  if (saving_ && extension_of(file) != extension_) file += extension_;
  if (saving_ && is_file(file) && std::exchange(may_replace_, file) != file) {
    message_ = fmt::format("'{}' exists. Save again to replace it.", to_utf8(file.filename()));
    return;
  }
  try {
    action_(file);
    open_ = false;
  } catch (const InputError& error) {
    message_ = error.what();
  }
}

void FileDialog::show_entries() {
  std::optional<std::string> chosen;
  for (const std::string& entry : entries_) {
    const vec2 at = cursor();
    ImGui::PushID(&entry);
    if (ImGui::Selectable("##entry", entry == name_)) chosen = entry;
    ImGui::PopID();
    if (ImGui::IsItemVisible())
      ImGui::GetWindowDrawList()->AddText(im(at), ImGui::GetColorU32(ImGuiCol_Text), entry.c_str());
  }
  if (chosen && chosen->ends_with('/')) {
    enter(folder_ / to_path(*chosen));
  } else if (chosen && std::exchange(name_, *chosen) == *chosen && !saving_) {
    confirm();  // a second click opens
  }
}

void FileDialog::show(Ui& ui) {
  const std::string id = title_ + "###files";
  if (open_ && !ImGui::IsPopupOpen(id.c_str())) ImGui::OpenPopup(id.c_str());
  const vec2 window = from_im(ImGui::GetIO().DisplaySize);
  const vec2 size = min(vec2(620, 440) * ui.scale(), 0.9f * window);
  if (!ImGui::IsPopupOpen(id.c_str())) return;
  ImGui::SetNextWindowPos(im(window / 2.0f), ImGuiCond_Always, {0.5f, 0.5f});
  ImGui::SetNextWindowSize(im(size));
  if (!ImGui::BeginPopupModal(id.c_str(), nullptr,
                              ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove))
    return;

  const bool appearing = ImGui::IsWindowAppearing();
  wrapped(to_utf8(folder_), ui.shades().faint);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, packed(ui.shades().well));
  ImGui::BeginChild("entries", {0, -3.6f * ImGui::GetFrameHeightWithSpacing()});
  show_entries();
  ImGui::EndChild();
  ImGui::PopStyleColor();

  if (appearing) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-FLT_MIN);
  const bool entered = text_field("the file's name", name_);
  ui.spot("files.name");
  if (button(ui, "files.confirm", saving_ ? "Save" : "Open", "") || entered) confirm();
  ImGui::SameLine();
  if (button(ui, "files.cancel", "Cancel", "")) open_ = false;
  wrapped(message_, ui.shades().text);
  if (!open_) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace cull
