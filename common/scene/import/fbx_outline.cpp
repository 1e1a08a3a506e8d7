#include "scene/import/fbx_outline.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>

#include "base/text.hpp"
#include "scene/import/truncation.hpp"

namespace cull {
namespace {

/// An id is kept as the file spells it: in digits, or in eight bytes.
struct FbxRecords {
  std::size_t depth = 0;
  std::string root_id;
  Words nodes;
  std::vector<std::pair<std::string, std::string>> links;  ///< Child, then parent.
};

/// Text has `Model: id, …` for a node, and `C: "OO", child, parent` for a link.
FbxRecords text_records(std::string_view text) {
  FbxRecords records{.root_id = "0"};
  for (const std::string_view whole_line : split(text, '\n')) {
    const std::string_view line = trim(whole_line);
    if (!line.starts_with("Model:") && !line.starts_with("C:")) continue;
    const auto fields = split(line.substr(line.find(':') + 1), ',');
    if (line.starts_with("Model:")) {
      records.nodes.emplace_back(trim(fields[0]));
    } else if (fields.size() >= 3 && trim(fields[0]) == "\"OO\"") {
      records.links.emplace_back(trim(fields[1]), trim(fields[2]));
    }
  }
  return records;
}

/// Each value has a letter for its type: L for eight bytes, and S for a length and a text.
void note_record(std::string_view name, std::string_view values, FbxRecords& records) {
  constexpr std::string_view link_of_objects("S\2\0\0\0OO", 7);
  if (name == "Model" && values.size() >= 9) records.nodes.emplace_back(values.substr(1, 8));
  if (name == "C" && values.size() >= 25 && values.starts_with(link_of_objects))
    records.links.emplace_back(values.substr(8, 8), values.substr(17, 8));
}

/// A record gives its end, the number and the size of its values, its name, its values, and then
/// the records in it. One of all zeros closes a list.
FbxRecords binary_records(std::string_view bytes) {
  constexpr std::size_t version_at = 23;
  FbxRecords records{.root_id = std::string(8, '\0')};
  if (bytes.size() < version_at + 4) return records;
  const auto number_at = [&](std::size_t at, std::size_t width) {
    return unsigned_at(bytes.substr(at, width), false);
  };
  const std::size_t width = number_at(version_at, 4) >= 7500 ? 8 : 4;
  std::vector<std::uint64_t> open_ends;
  for (std::size_t at = version_at + 4; at + 3 * width < bytes.size();) {
    while (!open_ends.empty() && open_ends.back() <= at) open_ends.pop_back();
    const std::uint64_t end = number_at(at, width);
    const std::uint64_t values_size = number_at(at + 2 * width, width);
    const std::size_t name_at = at + 3 * width + 1;
    const std::size_t values_at = name_at + number_at(name_at - 1, 1);
    if (values_at > bytes.size() || values_size > bytes.size() - values_at) break;
    if (end == 0 && open_ends.empty()) break;
    note_record(bytes.substr(name_at, values_at - name_at), bytes.substr(values_at, values_size),
                records);
    if (end != 0) open_ends.push_back(end);
    records.depth = std::max(records.depth, open_ends.size());
    at = values_at + values_size;
  }
  return records;
}

}  // namespace

FbxOutline outline_fbx(std::string_view bytes) {
  const FbxRecords records =
      bytes.starts_with("Kaydara FBX Binary") ? binary_records(bytes) : text_records(bytes);
  std::unordered_map<std::string_view, std::size_t> numbers;
  for (const std::string& id : records.nodes) numbers.try_emplace(id, numbers.size());

  // Most links are to meshes, materials and bones' weights, and are no part of the tree.
  FbxOutline outline{records.depth};
  outline.tree.children.resize(numbers.size());
  for (const auto& [child_id, parent_id] : records.links) {
    const auto child = numbers.find(child_id);
    const auto parent = numbers.find(parent_id);
    if (child == numbers.end()) continue;
    if (parent_id == records.root_id) {
      outline.tree.roots.push_back(child->second);
    } else if (parent != numbers.end()) {
      outline.tree.children[parent->second].push_back(child->second);
    }
  }
  return outline;
}

}  // namespace cull
