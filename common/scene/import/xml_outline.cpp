#include "scene/import/xml_outline.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>

#include "base/text.hpp"

namespace cull {
namespace {

struct XmlDialect {
  std::string_view document;                  ///< The outermost tag.
  std::array<std::string_view, 4> nodes;      ///< Tags that make a node...
  std::string_view id;                        ///< ...and the attribute that identifies it.
  std::array<std::string_view, 4> referrers;  ///< Tags that place another node...
  std::string_view target;                    ///< ...and the attribute that says which.
  bool outer_nodes_placed = false;            ///< Else they are a library.
};

constexpr std::array<std::string_view, 4> x3d_groups{"Group", "StaticGroup", "Switch", "Transform"};
constexpr std::array<XmlDialect, 3> xml_dialects{{
    {"COLLADA", {"node", "visual_scene"}, "id", {"instance_node", "instance_visual_scene"}, "url"},
    {"model", {"object"}, "id", {"component", "item"}, "objectid"},
    {"X3D", x3d_groups, "DEF", x3d_groups, "USE", true},
}};

struct XmlTag {
  std::string_view name;
  std::string_view attributes;
  bool opens = false;  ///< `<a/>` does both.
  bool closes = false;

  bool is_one_of(const std::array<std::string_view, 4>& names) const {
    return !name.empty() && std::ranges::find(names, name) != names.end();
  }

  /// Empty if there is no such attribute.
  std::string_view operator[](std::string_view key) const {
    for (std::string_view rest = attributes;;) {
      const std::size_t quote = rest.find_first_of("\"'");
      if (quote == std::string_view::npos) return {};
      const std::size_t end = rest.find(rest[quote], quote + 1);
      if (end == std::string_view::npos) return {};
      if (trim(rest.substr(0, std::min(rest.find('='), quote))) == key)
        return rest.substr(quote + 1, end - quote - 1);
      rest.remove_prefix(end + 1);
    }
  }
};

/// Cuts `text` to what follows the next `mark`, or to nothing.
void skip_past(std::string_view& text, std::string_view mark) {
  const std::size_t at = text.find(mark);
  text.remove_prefix(at == std::string_view::npos ? text.size() : at + mark.size());
}

/// Takes the next tag off the front of `text`.
std::optional<XmlTag> take_tag(std::string_view& text) {
  for (skip_past(text, "<"); text.starts_with('!') || text.starts_with('?'); skip_past(text, "<")) {
    if (text.starts_with("!--")) skip_past(text, "-->");
    if (text.starts_with("![CDATA[")) skip_past(text, "]]>");
  }
  // A value in quotes may hold a '>'.
  std::size_t end = text.find_first_of(">\"'");
  while (end != std::string_view::npos && text[end] != '>') {
    end = text.find(text[end], end + 1);
    if (end != std::string_view::npos) end = text.find_first_of(">\"'", end + 1);
  }
  if (end == std::string_view::npos) return std::nullopt;
  std::string_view inner = text.substr(0, end);
  text.remove_prefix(end + 1);

  const bool opens = !inner.starts_with('/');
  const bool empty = opens && inner.ends_with('/');
  if (!opens) inner.remove_prefix(1);
  if (empty) inner.remove_suffix(1);
  const std::size_t gap = std::min(inner.find_first_of(white_space), inner.size());
  return XmlTag{inner.substr(0, gap), inner.substr(gap), opens, !opens || empty};
}

class XmlOutliner {
 public:
  explicit XmlOutliner(const XmlDialect& dialect) : dialect_(dialect) {}

  void add(const XmlTag& tag) {
    const std::string_view target = tag.is_one_of(dialect_.referrers) ? tag[dialect_.target] : "";
    if (!target.empty())
      references_.emplace_back(parent(), target.substr(target.starts_with('#') ? 1 : 0));
    if (!tag.is_one_of(dialect_.nodes)) return;
    if (tag.opens) open_.push_back(target.empty() ? add_node(tag) : parent());
    if (tag.closes && !open_.empty()) open_.pop_back();
  }

  /// A reference may come before its node. Collada's may also give a name in place of an id.
  NodeTree finish() {
    ids_.merge(inner_ids_);
    ids_.merge(names_);
    for (const auto& [from, target] : references_) {
      if (const auto node = ids_.find(target); node != ids_.end()) link(from, node->second);
    }
    return std::move(tree_);
  }

 private:
  static constexpr std::size_t no_node = std::string_view::npos;

  std::size_t parent() const { return open_.empty() ? no_node : open_.back(); }

  void link(std::size_t from, std::size_t node) {
    (from == no_node ? tree_.roots : tree_.children[from]).push_back(node);
  }

  std::size_t add_node(const XmlTag& tag) {
    const std::size_t node = tree_.children.size();
    tree_.children.emplace_back();
    const bool in_library = open_.empty() && !dialect_.outer_nodes_placed;
    if (!in_library) link(parent(), node);
    // Where an id repeats, it means the node of the library.
    (in_library ? ids_ : inner_ids_).try_emplace(tag[dialect_.id], node);
    names_.try_emplace(tag["name"], node);
    return node;
  }

  XmlDialect dialect_;
  NodeTree tree_;
  std::vector<std::size_t> open_;
  std::unordered_map<std::string_view, std::size_t> ids_, inner_ids_, names_;
  std::vector<std::pair<std::size_t, std::string_view>> references_;
};

}  // namespace

NodeTree outline_xml(std::string_view text) {
  const XmlTag outermost = take_tag(text).value_or(XmlTag{});
  for (const XmlDialect& dialect : xml_dialects) {
    if (dialect.document != outermost.name) continue;
    XmlOutliner outliner(dialect);
    while (const auto tag = take_tag(text)) outliner.add(*tag);
    return outliner.finish();
  }
  return {};
}

}  // namespace cull
