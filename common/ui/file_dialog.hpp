#pragma once

#include <functional>

#include "ui/ui.hpp"

namespace cull {

/// Asks for a file. If the action refuses it, the dialog stays open and shows why.
class FileDialog {
 public:
  using Action = std::function<void(const Path&)>;

  void ask_to_open(std::string title, Action action);
  /// Keeps the extension of `name`, and asks before it replaces a file.
  void ask_to_save(std::string title, std::string name, Action action);
  void show(Ui& ui);

  bool is_open() const { return open_; }
  void close() { open_ = false; }

 private:
  void enter(const Path& folder);
  void show_entries();
  void confirm();

  std::string title_;
  Action action_;
  bool open_ = false;
  bool saving_ = false;
  Path folder_;
  Words entries_;  ///< Folders end in a slash.
  std::string name_;
  std::string extension_;
  std::string message_;
  std::optional<Path> may_replace_;
};

}  // namespace cull
