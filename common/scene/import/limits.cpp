#include "scene/import/limits.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/files.hpp"
#include "base/json.hpp"
#include "scene/import/fbx_outline.hpp"
#include "scene/import/truncation.hpp"
#include "scene/import/xml_outline.hpp"
#include "scene/import/zip.hpp"

namespace cull {
namespace {

std::uint64_t occurrences(std::string_view text, std::string_view part) {
  std::uint64_t count = 0;
  for (auto at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

/// The number that follows `words` in a file's header; 0 if there is none.
std::uint64_t count_after(std::string_view header, std::string_view words) {
  const std::size_t at = header.find(words);
  if (at == std::string_view::npos) return 0;
  const Words rest = split_words(header.substr(at + words.size(), 200));
  const double number = rest.empty() ? 0 : parse_number(rest[0]).value_or(0);
  return static_cast<std::uint64_t>(std::clamp(number, 0.0, 1e18));
}

std::size_t deepest_braces(std::string_view text) {
  std::size_t depth = 0;
  std::size_t deepest = 0;
  for (const char c : text) {
    if (c == '{') deepest = std::max(deepest, ++depth);
    if (c == '}' && depth > 0) --depth;
  }
  return deepest;
}

std::size_t deepest_tags(std::string_view text) {
  std::size_t depth = 0;
  std::size_t deepest = 0;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const std::string_view two = text.substr(at, 2);
    if (two == "</" || two == "/>") {
      depth -= depth > 0 ? 1 : 0;
    } else if (two[0] == '<' && two != "<!" && two != "<?") {
      deepest = std::max(deepest, ++depth);
    }
  }
  return deepest;
}

/// A node that several parents share is copied for each, so a small file can hold billions.
void check_tree(const NodeTree& tree) {
  std::vector<std::pair<std::size_t, std::size_t>> pending;
  pending.reserve(tree.roots.size());
  for (const std::size_t root : tree.roots) pending.emplace_back(root, 1);
  for (std::uint64_t visits = 1; !pending.empty(); ++visits) {
    const auto [node, depth] = pending.back();
    pending.pop_back();
    if (depth > tree.children.size()) refuse("one of its nodes is its own ancestor.");
    require_nesting(depth);
    require_at_most(visits + pending.size(), 2 * max_model_objects, "nodes");
    for (const std::size_t child : tree.children[node]) pending.emplace_back(child, depth + 1);
  }
}

void check_xml(std::string_view text) {
  require_nesting(deepest_tags(text));
  check_tree(outline_xml(text));
}

void check_zip(std::string_view bytes) {
  std::uint64_t room = max_file_bytes;
  for (const ZipMember& member : zip_members(bytes)) {
    if (member.size > room)
      refuse("unpacked, it is larger than the limit of {} MiB.",
             with_commas(max_file_bytes >> 20U));
    room -= member.size;
    const std::string name = lower(member.name);
    if (name.ends_with(".dae") || name.ends_with(".model")) check_xml(unzip(member));
  }
}

// What is missing or of the wrong type counts as nothing here. Assimp will name it.

const Json& nothing() {
  static const Json null;
  return null;
}

const Json& member(const Json& object, const char* key) {
  return object.contains(key) ? object[key] : nothing();
}

const Json& item(const Json& list, const Json& index) {
  const bool valid = list.is_array() && index.is_number_unsigned() && index < list.size();
  return valid ? list[index.get<std::size_t>()] : nothing();
}

void check_gltf_triangles(const Json& gltf) {
  std::uint64_t triangles = 0;
  for (const Json& mesh : member(gltf, "meshes")) {
    for (const Json& primitive : member(mesh, "primitives")) {
      const auto count_of = [&](const Json& accessor) -> std::uint64_t {
        const Json& count = member(item(member(gltf, "accessors"), accessor), "count");
        return count.is_number_unsigned() ? count.get<std::uint64_t>() : 0;
      };
      triangles += std::max(count_of(member(primitive, "indices")),
                            count_of(member(member(primitive, "attributes"), "POSITION"))) /
                   3;
      require_at_most(triangles, max_stored_triangles, "triangles");
    }
  }
}

NodeTree gltf_tree(const Json& gltf) {
  const Json& nodes = member(gltf, "nodes");
  const auto add = [&](const Json& numbers, std::vector<std::size_t>& to) {
    for (const Json& number : numbers) {
      if (!item(nodes, number).is_null()) to.push_back(number.get<std::size_t>());
    }
  };
  NodeTree tree;
  for (const Json& scene : member(gltf, "scenes")) add(member(scene, "nodes"), tree.roots);
  for (const Json& node : nodes) add(member(node, "children"), tree.children.emplace_back());
  return tree;
}

void check_gltf(std::string_view text) {
  text = text.substr(0, text.find_last_not_of('\0') + 1);
  Json gltf;
  try {
    gltf = parse_json(valid_utf8(text), {.depth = max_nesting, .repeated_keys = true});
  } catch (const InputError& error) {
    refuse("it {}\nIt may be truncated or damaged. Export or download it again.", error.what());
  }
  check_gltf_triangles(gltf);
  check_tree(gltf_tree(gltf));
}

void check_glb(std::string_view bytes) {
  constexpr std::size_t header = 20;
  if (bytes.size() < header || !bytes.starts_with("glTF")) return;
  if (unsigned_at(bytes.substr(4, 4), false) == 1)
    refuse("it is a GLB of version 1. Export it as glTF 2.");
  check_gltf(bytes.substr(header, unsigned_at(bytes.substr(12, 4), false)));
}

/// At least so many. Formats that do not show it are counted once they have been read.
std::uint64_t triangles_promised(std::string_view bytes, std::string_view extension) {
  const std::string_view header = bytes.substr(0, 4096);
  if (extension == ".obj") return occurrences(bytes, "\nf ");
  if (extension == ".ply") return count_after(header, "element face");
  if (extension != ".stl" || bytes.size() < 84) return 0;
  return header.find('\0') == std::string_view::npos ? 0 : (bytes.size() - 84) / 50;
}

}  // namespace

void require_at_most(std::uint64_t count, std::uint64_t limit, std::string_view what) {
  if (count > limit)
    refuse("it is past the limit of {} {}. Export less of it.", with_commas(limit), what);
}

void require_nesting(std::size_t depth) {
  require_at_most(depth, max_nesting, "levels of nesting");
}

void require_within_limits(std::string_view bytes, std::string_view extension) {
  if (extension == ".gltf") return check_gltf(bytes);
  if (extension == ".glb") return check_glb(bytes);
  if (bytes.starts_with("PK\3\4")) return check_zip(bytes);
  require_at_most(triangles_promised(bytes, extension), max_stored_triangles, "triangles");
  if (extension == ".obj")
    return require_at_most(occurrences(bytes, "\no "), max_model_objects, "objects");
  if (extension == ".off") {
    const Words words = split_words(bytes.substr(0, 100));
    for (const std::string& word : std::span(words).first(std::min<std::size_t>(words.size(), 3))) {
      if (parse_number(word).value_or(0) > static_cast<double>(bytes.size()))
        refuse("it promises {} vertices or faces, so it is truncated or damaged.", excerpt(word));
    }
  }
  if (extension == ".fbx") {
    const FbxOutline outline = outline_fbx(bytes);
    require_nesting(outline.record_depth);
    check_tree(outline.tree);
  }
  const bool is_text = bytes.substr(0, 4096).find('\0') == std::string_view::npos;
  if (!is_text) return;
  if (trim(bytes).starts_with('<')) return check_xml(bytes);
  require_nesting(deepest_braces(bytes));
}

}  // namespace cull
