// Drawing model space: choosing layers, expanding blocks and naming shapes.
#include <fmt/format.h>

#include <set>
#include <utility>

#include "formats/dxf/attribute_reader.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/dxf/entity_curves.hpp"
#include "formats/dxf/expansion.hpp"
#include "formats/dxf/limits.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/dxf/units.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats {

namespace dxf {
namespace {

bool is_binary_dxf(std::string_view bytes) { return bytes.starts_with("AutoCAD Binary DXF"); }
bool is_dwg(std::string_view bytes) { return bytes.starts_with("AC10"); }

/// What an entity takes from the INSERT that draws it.
struct Context {
  View view;
  const Layer* layer = nullptr;  ///< Stands for layer 0 inside a block.
  std::string instance;          ///< The names of the inserts above, each followed by ">".
  std::shared_ptr<const Attributes> attributes{};
};

class Reader {
 public:
  Reader(std::string_view text, NumberMode mode) : document_(text, mode, warnings_) {}

  Drawing read(const std::vector<std::string>& layers) && {
    choose_layers(layers);
    check_expansion(document_.entities());
    for (const Entity& entity : document_.entities()) draw(entity, {});
    for (std::string& warning : warnings_.messages()) {
      drawing_.warnings.push_back(std::move(warning));
    }
    if (drawing_.shapes.empty())
      drawing_.warnings.emplace_back("the drawing has no visible shapes");
    drawing_.to_page = to_page(document_.unit());
    drawing_.format = DrawingFormat::dxf;
    drawing_.unit = document_.unit();
    return std::move(drawing_);
  }

 private:
  [[nodiscard]] std::string layer_list() const {
    constexpr std::size_t most_shown = 20;
    std::string list;
    std::size_t shown = 0;
    for (const auto& [key, layer] : document_.layers()) {
      if (shown++ == most_shown) {
        return fmt::format("{} and {} more", list, document_.layers().size() - most_shown);
      }
      list += fmt::format("{}\"{}\"", list.empty() ? "" : ", ", layer.name);
    }
    return list.empty() ? "none" : list;
  }

  /// The same layer names apply to every input file, so it is an error only if this file has none
  /// of them.
  void choose_layers(const std::vector<std::string>& names) {
    for (const std::string& name : names) {
      const auto found = document_.layers().find(to_lower(name));
      if (found == document_.layers().end()) {
        drawing_.warnings.push_back(fmt::format("there is no layer \"{}\"", printable(name)));
      } else {
        chosen_.insert(&found->second);
      }
    }
    if (!names.empty() && chosen_.empty()) {
      throw Error(ErrorCode::invalid_argument,
                  fmt::format("{}; the file has {}", drawing_.warnings.front(), layer_list()));
    }
  }

  /// Freezing the layer of an INSERT hides all of its block. Turning it off hides only the entities
  /// that inherit it.
  bool is_shown(const Entity& entity, const Layer& layer) {
    if (!chosen_.empty()) return entity.block != nullptr || chosen_.contains(&layer);
    if (!layer.frozen && (!layer.off || entity.block != nullptr)) return true;
    warnings_.add(fmt::format("layer {} is {}, and is left out", excerpt(layer.name),
                              layer.frozen ? "frozen" : "off"),
                  entity.record.line());
    return false;
  }

  void draw(const Entity& entity, const Context& context) {
    const Layer& layer =
        context.layer != nullptr && entity.layer->name == "0" ? *context.layer : *entity.layer;
    if (!is_shown(entity, layer)) return;
    if (entity.block != nullptr) {
      insert(entity, layer, context);
    } else if (auto curve = entity_curve(entity.record, entity.vertices, context.view, warnings_)) {
      add_shape(entity, layer, *std::move(curve), context);
    }
  }

  void insert(const Entity& entity, const Layer& layer, const Context& context) {
    constexpr unsigned external = 4U | 8U;
    const Record& record = entity.record;
    const Block& block = *entity.block;
    if (block.header == nullptr || (block.header->has_flag(external) && block.entities.empty())) {
      warnings_.add(fmt::format("the block {} is not in this file", excerpt(block.name)),
                    record.line());
      return;
    }
    const Vector3 scale{record.number(41, 1), record.number(42, 1), record.number(43, 1)};
    if (scale.x == 0 || scale.y == 0) {
      warnings_.add("an INSERT with a scale of zero is left out", record.line());
      return;
    }
    const Vector3 base = read_point_or_origin(*block.header, 10);
    // The grid of an array turns with the block, but is not scaled.
    const View grid = object_view(record, context.view, warnings_)
                          .moved(read_point_or_origin(record, 10))
                          .turned(record.number(50, 0));
    const Point spacing{record.number(44, 0), record.number(45, 0)};
    const auto [columns, rows] = array_of(record);
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < columns; ++column) {
        const std::string cell = rows > 1 || columns > 1 ? fmt::format("[{},{}]", column, row) : "";
        const Context inner{
            .view = grid.moved({spacing.x * column, spacing.y * row, 0})
                        .scaled(scale)
                        .moved({-base.x, -base.y, -base.z}),
            .layer = &layer,
            .instance = fmt::format("{}INSERT:{}{}>", context.instance, record.line(), cell),
            .attributes = attributes_.read(record, layer, context.attributes.get())};
        record.blame([&] { check_view(inner.view); });
        for (const Entity& child : block.entities) draw(child, inner);
      }
    }
  }

  static void check_view(const View& view) {
    for (const Point* point : {&view.x_axis, &view.y_axis, &view.z_axis, &view.origin}) {
      check_digits(point->x);
      check_digits(point->y);
    }
  }

  void add_shape(const Entity& entity, const Layer& layer, Curve curve, const Context& context) {
    const Record& record = entity.record;
    std::string name = fmt::format("{}{}:{}", context.instance, record.tag(), record.line());
    name_bytes_ += name.size();
    if (name_bytes_ > max_name_bytes) {
      record.fail(ErrorCode::limit_exceeded,
                  fmt::format("the names of the shapes are past the limit of {} MiB",
                              max_name_bytes / mebibyte));
    }
    drawing_.shapes.push_back(
        {.name = std::move(name),
         .tag = record.tag(),
         .id = attributes_.id_of(entity),
         .line = record.line(),
         .curve = std::move(curve),
         .fill_rule = FillRule::evenodd,
         .attributes = attributes_.read(record, layer, context.attributes.get())});
  }

  Warnings warnings_;
  Document document_;
  AttributeReader attributes_{document_};
  std::set<const Layer*> chosen_;
  Drawing drawing_;
  std::size_t name_bytes_ = 0;
};

void check_readable(std::string_view bytes) {
  if (is_binary_dxf(bytes) || is_dwg(bytes)) {
    throw Error(ErrorCode::syntax,
                fmt::format("this is {}, which is not read; save the drawing as ASCII DXF",
                            is_dwg(bytes) ? "a DWG file" : "binary DXF"));
  }
  if (bytes.size() > max_file_bytes) {
    throw Error(
        ErrorCode::limit_exceeded,
        fmt::format("the file is larger than the limit of {} MiB", max_file_bytes / mebibyte));
  }
}

}  // namespace
}  // namespace dxf

bool looks_like_dxf(std::string_view bytes) {
  constexpr std::size_t sample = 4096;
  return dxf::is_binary_dxf(bytes) || dxf::is_dwg(bytes) ||
         dxf::starts_with_group_code(decode_text(bytes.substr(0, sample)));
}

Drawing parse_dxf(std::string_view bytes, const std::string& source, const ReadOptions& options) {
  try {
    dxf::check_readable(bytes);
    const std::string text = decode_text(bytes);
    Drawing drawing = dxf::Reader(text, options.numbers).read(options.layers);
    drawing.source = source;
    return drawing;
  } catch (const Error& error) {
    throw Error(error.code(), source + ": " + error.what());
  }
}

}  // namespace truecurve::formats
