#include "formats/svg/svg_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

#include "formats/svg/element.hpp"
#include "formats/svg/text.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/unique_names.hpp"

namespace truecurve::formats {

namespace {

class DocumentWriter {
 public:
  DocumentWriter(std::span<const SvgPath> paths, const Drawing& page) : page_(&page), nodes_(1) {
    for (const SvgPath& path : paths) {
      if (!path.data.empty()) add_node(group_for(path.layer.get()), {.path = &path});
    }
    name_nodes();
  }

  std::string write() && {
    text_ = R"(<svg xmlns="http://www.w3.org/2000/svg")";
    if (std::ranges::any_of(nodes_, &Node::has_label))
      add_attribute("xmlns:inkscape", svg::inkscape_namespace);
    add_page(*page_);
    add_children(nodes_.front());
    return std::move(text_) + "</svg>\n";
  }

 private:
  /// The root, a group or a path.
  struct Node {
    const DrawingLayer* layer = nullptr;
    const SvgPath* path = nullptr;
    std::string id{};
    std::vector<std::size_t> children{};

    [[nodiscard]] bool has_label() const {
      return layer != nullptr && (!layer->is_plain_group || layer->name != id);
    }
  };

  std::size_t add_node(std::size_t parent, Node node) {
    nodes_[parent].children.push_back(nodes_.size());
    nodes_.push_back(std::move(node));
    return nodes_.size() - 1;
  }

  /// Layers that several drawings name alike are one.
  std::size_t group_for(const DrawingLayer* layer) {
    if (!is_named_layer(layer)) return 0;
    const std::size_t parent = group_for(layer->parent.get());
    const auto [entry, is_new] = groups_.try_emplace({parent, layer->name, layer->id});
    if (is_new) entry->second = add_node(parent, {.layer = layer});
    return entry->second;
  }

  void name_nodes() {
    std::vector<std::string> ids;
    for (const Node& node : nodes_) {
      std::string& id = ids.emplace_back(node.path ? printable(node.path->id) : "");
      if (node.layer) id = node.layer->id.empty() ? node.layer->name : node.layer->id;
      std::ranges::replace(id, ' ', '_');
    }
    ids = unique_names(ids, false);
    for (std::size_t i = 0; i < ids.size(); ++i) nodes_[i].id = std::move(ids[i]);
  }

  void add_attribute(std::string_view name, std::string_view value) {
    if (!value.empty()) text_ += fmt::format(" {}=\"{}\"", name, svg::escape_xml(value));
  }

  void add_page(const Drawing& page) {
    if (page.width) add_attribute("width", decimal_text(page.width->value) + page.width->unit);
    if (page.height) add_attribute("height", decimal_text(page.height->value) + page.height->unit);
    if (const auto& box = page.view_box) {
      add_attribute("viewBox",
                    fmt::format("{} {} {} {}", decimal_text(box->x), decimal_text(box->y),
                                decimal_text(box->width), decimal_text(box->height)));
    }
    if (const auto words = svg::split(page.aspect_ratio, white_space); !words.empty()) {
      add_attribute("preserveAspectRatio", fmt::format("{}", fmt::join(words, " ")));
    }
  }

  void add_children(const Node& parent) {
    text_ += ">\n";
    for (const std::size_t child : parent.children) {
      const Node& node = nodes_[child];
      text_ += node.path ? "<path" : "<g";
      add_attribute("id", node.id);
      if (node.path) {
        finish_path(*node.path);
        continue;
      }
      if (!node.layer->is_plain_group) add_attribute("inkscape:groupmode", "layer");
      if (node.has_label()) add_attribute("inkscape:label", node.layer->name);
      add_children(node);
      text_ += "</g>\n";
    }
  }

  void finish_path(const SvgPath& path) {
    text_ += fmt::format(R"( d="{}")", path.data);
    add_attribute("fill", path.fill);
    if (!path.stroke.empty()) {
      add_attribute("stroke", path.stroke);
      if (std::ranges::count(path.pen, "stroke-width", &SvgAttributes::value_type::first) == 0) {
        const std::optional<Rectangle>& box = page_->view_box;
        add_attribute("stroke-width",
                      decimal_text(box ? std::max(box->width, box->height) / 1000 : 1));
      }
      for (const auto& [name, value] : path.pen) add_attribute(name, value);
    }
    text_ += path.title.empty()
                 ? "/>\n"
                 : fmt::format("><title>{}</title></path>\n", svg::escape_xml(path.title));
  }

  const Drawing* page_;
  std::vector<Node> nodes_;
  std::map<std::tuple<std::size_t, std::string_view, std::string_view>, std::size_t> groups_;
  std::string text_;
};

}  // namespace

std::string write_svg(std::span<const SvgPath> paths, const Drawing& page) {
  return DocumentWriter(paths, page).write();
}

std::string approximation_warning(const PathData& data) {
  return fmt::format(
      "SVG cannot hold {} of the result; what stands for {} is within {}. Set --tolerance, or "
      "write DXF",
      counted(data.approximated, "curve", "curves"), data.approximated == 1 ? "it" : "them",
      format_double(data.tolerance.to_double()));
}

}  // namespace truecurve::formats
