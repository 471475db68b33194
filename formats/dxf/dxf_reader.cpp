// Drawing a file: choosing its space, plane and layers, expanding blocks and naming shapes.
#include <fmt/format.h>

#include <set>
#include <utility>

#include "formats/dxf/attribute_reader.hpp"
#include "formats/dxf/binary.hpp"
#include "formats/dxf/clip_boundary.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/dxf/entity_curves.hpp"
#include "formats/dxf/expansion.hpp"
#include "formats/dxf/hatch.hpp"
#include "formats/dxf/limits.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/dxf/side_view.hpp"
#include "formats/dxf/units.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats {

namespace dxf {
namespace {

bool is_dwg(std::string_view bytes) { return bytes.starts_with("AC10"); }

/// What an entity takes from the INSERT that draws it.
struct Context {
  View view;
  const Layer* layer = nullptr;  ///< Stands for layer 0 inside a block.
  std::string instance{};        ///< The names of the inserts above, each followed by ">".
  std::shared_ptr<const Attributes> attributes{};
  ClippedBlock* clipped = nullptr;  ///< Takes the shapes, if an insert above has a clip boundary.
};

/// What one reading of the file looks at.
struct Pass {
  std::span<const Entity> entities;
  View view{};
  bool reads_areas = false;  ///< In place of lines.
};

class Reader {
 public:
  Reader(std::string_view text, const ReadOptions& options)
      : options_(&options), document_(text, options, file_warnings_) {}

  Drawing read() && {
    choose_layers(options_->layers);
    read_space(document_.entities());
    const std::vector<std::span<const Entity>> sheets = document_.sheets();
    if (drawing_.shapes.empty() && !has_hidden_entities_) {
      read_first_sheet(sheets);
    } else if (!sheets.empty()) {
      for (const Entity& entity : sheets.front())
        warnings_.add("paper space is not read", entity.record.line());
    }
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
  void read_first_sheet(const std::vector<std::span<const Entity>>& sheets) {
    const Warnings of_model = warnings_;
    file_warnings_ = of_model;
    for (const std::span<const Entity> sheet : sheets) {
      read_space(sheet);
      if (drawing_.shapes.empty()) continue;
      warnings_.add(sheets.size() == 1
                        ? "model space is empty, so paper space is read"
                        : "model space is empty, so one sheet of paper space is read",
                    sheet.front().record.line());
      return;
    }
    if (!sheets.empty())
      warnings_.add("paper space has no shapes either", sheets[0][0].record.line());
  }

  void read_space(std::span<const Entity> entities) {
    cyclic_inserts_ = check_expansion(entities);
    read_in_its_plane({.entities = entities});
    if (!drawing_.shapes.empty() || !first_area_line_) return;
    read_in_its_plane({.entities = entities, .reads_areas = true});
    if (drawing_.shapes.empty()) return;
    drawing_.has_only_areas = true;
    warnings_.add("there are no outlines, so the areas of HATCH and SOLID are read",
                  *first_area_line_);
  }

  void read_in_its_plane(const Pass& pass) {
    run(pass);
    std::optional<Point> along = common_line(drawing_.shapes);
    if (along == Point{}) along = upright_plane_;
    if (!along) return;
    const SideView side = side_view(*along);
    run({pass.entities, side.view, pass.reads_areas});
    if (common_line(drawing_.shapes)) {
      run(pass);
    } else {
      warnings_.add(
          fmt::format("the drawing is seen edge on from above, so it is read in {}", side.plane),
          drawing_.shapes.front().line);
    }
  }

  /// Replaces the shapes and warnings of the pass before.
  void run(const Pass& pass) {
    drawing_.shapes.clear();
    warnings_ = file_warnings_;
    name_bytes_ = 0;
    upright_plane_.reset();
    reads_areas_ = pass.reads_areas;
    for (const Entity& entity : pass.entities) draw(entity, {.view = pass.view});
  }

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
    has_hidden_entities_ = true;
    warnings_.add(fmt::format("layer {} is {}, and is left out", excerpt(layer.name),
                              layer.frozen ? "frozen" : "off"),
                  entity.record.line());
    return false;
  }

  void draw(const Entity& entity, const Context& context) {
    const Layer& layer =
        context.layer != nullptr && entity.layer->name == "0" ? *context.layer : *entity.layer;
    if (!is_shown(entity, layer)) return;
    try {
      if (entity.block != nullptr) {
        insert(entity, layer, context);
      } else if (std::optional<Curve> curve = curve_of(entity, context.view)) {
        add_shape(entity, layer, *std::move(curve), context);
      }
    } catch (const Error& error) {
      if (std::exchange(is_failing_, true)) throw;
      leave_out_malformed(error, entity.record, options_->is_lenient, warnings_);
      is_failing_ = false;
    }
  }

  std::optional<Curve> curve_of(const Entity& entity, const View& view) {
    const Record& record = entity.record;
    const bool is_an_area = is_area(record);
    if (is_an_area && !first_area_line_) first_area_line_ = record.line();
    std::optional<Curve> curve = is_an_area && reads_areas_
                                     ? area_outline(record, view, warnings_)
                                     : entity_curve(record, entity.vertices, view, warnings_);
    if (!curve && !upright_plane_ && (is_an_area || entity_has_plane(record))) {
      const Vector3 normal = read_normal(record);
      if (const Point along = view.direction({-normal.y, normal.x, 0}); along != Point{})
        upright_plane_ = along;
    }
    return curve;
  }

  static bool entity_has_plane(const Record& record) {
    return record.is("CIRCLE") || record.is("ARC") || record.is("ELLIPSE") ||
           record.is("LWPOLYLINE") || record.is("POLYLINE");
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
    if (cyclic_inserts_.contains(&entity))
      record.fail(ErrorCode::invalid_argument,
                  fmt::format("the block {} contains itself", excerpt(block.name)));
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
            .attributes = attributes_.read(record, layer, context.attributes.get()),
            .clipped = context.clipped};
        record.blame([&] { check_view(inner.view); });
        draw_block(entity, inner);
      }
    }
  }

  void draw_block(const Entity& insert, Context context) {
    ClippedBlock block;
    const std::optional<Curve> boundary = clip_boundary(document_, insert.record, context.view);
    if (boundary) {
      if (context.clipped != nullptr) block.boundaries = context.clipped->boundaries;
      block.boundaries.push_back(*boundary);
      context.clipped = &block;
    }
    for (const Entity& child : insert.block->entities) draw(child, context);
    if (boundary) add_clipped(std::move(block));
  }

  void add_clipped(ClippedBlock block) {
    const Region window = clip_window(block.boundaries);
    const std::size_t first = drawing_.shapes.size();
    bool cuts_a_line = false;
    for (const DrawingShape& shape : block.shapes) {
      std::optional<DrawingShape> seen = seen_through(window, shape);
      if (!seen) {
        has_hidden_entities_ = true;
        warnings_.add("what XCLIP hides is left out", shape.line);
        continue;
      }
      cuts_a_line = cuts_a_line || !detail::is_same_curve(seen->curve, shape.curve);
      drawing_.shapes.push_back(*std::move(seen));
    }
    if (!cuts_a_line) return;
    const auto shared = std::make_shared<const ClippedBlock>(std::move(block));
    for (DrawingShape& shape : std::span(drawing_.shapes).subspan(first))
      shape.clipped_block = shared;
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
    (context.clipped != nullptr ? context.clipped->shapes : drawing_.shapes)
        .push_back({.name = std::move(name),
                    .tag = record.tag(),
                    .id = attributes_.id_of(entity),
                    .line = record.line(),
                    .curve = std::move(curve),
                    .fill_rule = FillRule::evenodd,
                    .attributes = attributes_.read(record, layer, context.attributes.get())});
  }

  const ReadOptions* options_;
  Warnings file_warnings_;  // Those that every pass starts with.
  Warnings warnings_;
  Document document_;
  AttributeReader attributes_{document_};
  std::set<const Layer*> chosen_;
  Drawing drawing_;
  std::size_t name_bytes_ = 0;
  std::set<const Entity*> cyclic_inserts_;
  bool is_failing_ = false;  // An error is on its way up through the inserts.
  bool reads_areas_ = false;
  bool has_hidden_entities_ = false;
  std::optional<std::size_t> first_area_line_;
  std::optional<Point> upright_plane_;  // The direction of one that an entity lies in.
};

void check_readable(std::string_view bytes) {
  if (is_dwg(bytes))
    throw Error(ErrorCode::syntax,
                "this is a DWG file, which is not read; save the drawing as DXF");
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
    const std::string text =
        dxf::is_binary_dxf(bytes) ? dxf::binary_to_text(bytes) : decode_text(bytes);
    Drawing drawing = dxf::Reader(text, options).read();
    drawing.source = source;
    return drawing;
  } catch (const Error& error) {
    throw Error(error.code(), source + ": " + error.what());
  }
}

}  // namespace truecurve::formats
