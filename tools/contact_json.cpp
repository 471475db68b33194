#include "tools/contact_json.hpp"

#include <utility>

#include "kernel/curves/shape.hpp"

namespace truecurve::tools {

namespace {

void write_drawing_fields(formats::JsonWriter& json, const formats::Drawing& drawing) {
  json.key("file").string(drawing.source).key("shapes").integer(drawing.shapes.size());
  json.key("warnings").begin_array();
  for (const std::string& warning : drawing.warnings) json.string(warning);
  json.end_array();
}

void write_shape(formats::JsonWriter& json, const formats::Drawing& drawing, std::size_t index) {
  const formats::DrawingShape& shape = drawing.shapes[index];
  json.begin_object().key("index").integer(index).key("name").string(shape.name);
  json.key("tag").string(shape.tag).key("line").integer(shape.line);
  if (!shape.id.empty()) json.key("id").string(shape.id);
  json.end_object();
}

}  // namespace

ContactJson::ContactJson(const Scene& scene, const formats::AnswerDetail& detail)
    : scene_(&scene), detail_(detail) {
  json_.begin_object().key("drawings").begin_array().begin_object();
  write_drawing_fields(json_, scene.a);
  if (scene.b) {
    json_.end_object().begin_object();
    write_drawing_fields(json_, *scene.b);
    const Affine& map = scene.b_to_a;
    json_.key("matrix").begin_array();
    for (const Number& entry : {map.a, map.b, map.c, map.d, map.e, map.f})
      json_.string(entry.to_string());
    json_.end_array();
  }
  json_.end_object().end_array().key("pairs").begin_array();
}

void ContactJson::add(const Meeting& meeting) {
  const formats::PieceFields pieces{.a = detail::is_path(scene_->a.shapes[meeting.a].curve),
                                    .b = detail::is_path(scene_->second().shapes[meeting.b].curve)};
  formats::JsonWriter& json = meeting.is_self ? selves_json_ : json_;
  write_shape(json.begin_object().key("a"), scene_->a, meeting.a);
  if (!meeting.is_self) write_shape(json.key("b"), scene_->second(), meeting.b);
  formats::write_contacts(json.key("points"), meeting.points, pieces, detail_);
  formats::write_overlaps(json.key("overlaps"), meeting.overlaps, pieces, detail_);
  if (meeting.is_self) formats::write_places(json.key("cusps"), meeting.cusps, pieces.a, detail_);
  json.key("stage").string(formats::name_of(meeting.stage)).end_object();
}

std::string ContactJson::finish(const Summary& summary) {
  json_.end_array();
  if (!scene_->b) json_.key("self").begin_array().raw(selves_).end_array();
  json_.key("summary").begin_object().key("pairs").integer(summary.pairs);
  json_.key("cross").integer(summary.crossings).key("touch").integer(summary.touches);
  json_.key("end").integer(summary.ends).key("overlap").integer(summary.overlaps);
  if (!scene_->b) json_.key("self").integer(summary.selves).key("cusp").integer(summary.cusps);
  json_.end_object().end_object();
  return std::move(text_) + '\n';
}

}  // namespace truecurve::tools
