#include "formats/json/answer_writer.hpp"

#include <array>
#include <optional>

namespace truecurve::formats {
namespace {

template <class Result>
void write_pieces(JsonWriter& json, const Result& result, PieceFields pieces) {
  if (pieces.a) json.key("a_piece").integer(result.a_piece());
  if (pieces.b) json.key("b_piece").integer(result.b_piece());
}

/// Writes `"s":[start,end],"t":[start,end]`, each value by `write`.
template <class Write>
void write_ranges(JsonWriter& json, const Overlap& overlap, Write write) {
  const auto write_range = [&](std::string_view name, const std::array<Real, 2>& range) {
    json.key(name).begin_array();
    for (const Real& end : range) write(end);
    json.end_array();
  };
  write_range("s", overlap.exact_s());
  write_range("t", overlap.exact_t());
}

void write_contact_fields(JsonWriter& json, const Contact& contact, PieceFields pieces,
                          const AnswerDetail& detail) {
  const RoundedPoint point = contact.point();
  json.key("s").number(contact.s()).key("t").number(contact.t());
  json.key("x").number(point.x).key("y").number(point.y);
  json.key("kind").string(name_of(contact.kind())).key("multiplicity");
  if (const std::optional<int> multiplicity = contact.multiplicity()) {
    json.integer(static_cast<std::size_t>(*multiplicity));
  } else {
    json.null();
  }
  write_pieces(json, contact, pieces);
  if (detail.digits > 0) {
    json.key("digits").begin_object();
    json.key("s").string(contact.exact_s().to_decimal(detail.digits));
    json.key("t").string(contact.exact_t().to_decimal(detail.digits));
    json.key("x").string(contact.exact_x().to_decimal(detail.digits));
    json.key("y").string(contact.exact_y().to_decimal(detail.digits));
    json.end_object();
  }
  if (detail.exact) {
    json.key("exact").begin_object();
    write_algebraic(json.key("s"), contact.exact_s());
    write_algebraic(json.key("t"), contact.exact_t());
    json.end_object();
  }
}

void write_overlap_fields(JsonWriter& json, const Overlap& overlap, PieceFields pieces,
                          const AnswerDetail& detail) {
  write_ranges(json, overlap, [&](const Real& end) { json.number(end.to_double()); });
  json.key("same_direction").boolean(overlap.same_direction());
  write_pieces(json, overlap, pieces);
  if (detail.digits > 0) {
    json.key("digits").begin_object();
    write_ranges(json, overlap,
                 [&](const Real& end) { json.string(end.to_decimal(detail.digits)); });
    json.end_object();
  }
  if (detail.exact) {
    json.key("exact").begin_object();
    write_ranges(json, overlap, [&](const Real& end) { write_algebraic(json, end); });
    json.end_object();
  }
}

void write_place_fields(JsonWriter& json, const CurvePoint& place, bool on_path,
                        const AnswerDetail& detail) {
  const RoundedPoint point = place.point();
  json.key("s").number(place.s()).key("x").number(point.x).key("y").number(point.y);
  if (on_path) json.key("a_piece").integer(place.piece());
  if (detail.digits > 0) {
    json.key("digits").begin_object();
    json.key("s").string(place.exact_s().to_decimal(detail.digits));
    json.key("x").string(place.exact_x().to_decimal(detail.digits));
    json.key("y").string(place.exact_y().to_decimal(detail.digits));
    json.end_object();
  }
  if (detail.exact) {
    write_algebraic(json.key("exact").begin_object().key("s"), place.exact_s());
    json.end_object();
  }
}

template <class Item, class WriteFields>
void write_objects(JsonWriter& json, std::span<const Item> items, WriteFields write_fields) {
  json.begin_array();
  for (const Item& item : items) {
    json.begin_object();
    write_fields(item);
    json.end_object();
  }
  json.end_array();
}

}  // namespace

std::string_view name_of(ContactKind kind) {
  constexpr std::array<std::string_view, 3> names{"cross", "touch", "end"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string_view name_of(Stage stage) {
  constexpr std::array<std::string_view, 3> names{"filter", "interval", "exact"};
  return names.at(static_cast<std::size_t>(stage));
}

void write_algebraic(JsonWriter& json, const Real& value) {
  const std::optional<Algebraic> root = value.to_algebraic();
  if (!root) {
    json.null();
    return;
  }
  const auto write_pair = [&](const Number& first, const Number& second) {
    json.begin_array().string(first.to_string()).string(second.to_string()).end_array();
  };
  json.begin_object().key("polynomial").begin_array();
  for (const Number& coefficient : root->polynomial) json.string(coefficient.to_string());
  json.end_array().key("interval");
  write_pair(root->lower, root->upper);
  if (root->half_angle_from) {
    json.key("half_angle_from");
    write_pair(root->half_angle_from->x, root->half_angle_from->y);
  }
  json.end_object();
}

void write_contacts(JsonWriter& json, std::span<const Contact> contacts, PieceFields pieces,
                    const AnswerDetail& detail) {
  write_objects(json, contacts,
                [&](const Contact& each) { write_contact_fields(json, each, pieces, detail); });
}

void write_overlaps(JsonWriter& json, std::span<const Overlap> overlaps, PieceFields pieces,
                    const AnswerDetail& detail) {
  write_objects(json, overlaps,
                [&](const Overlap& each) { write_overlap_fields(json, each, pieces, detail); });
}

void write_places(JsonWriter& json, std::span<const CurvePoint> places, bool on_path,
                  const AnswerDetail& detail) {
  write_objects(json, places,
                [&](const CurvePoint& each) { write_place_fields(json, each, on_path, detail); });
}

}  // namespace truecurve::formats
