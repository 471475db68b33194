#include "formats/dxf/expansion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

#include "formats/dxf/limits.hpp"

namespace truecurve::formats::dxf {
namespace {

/// The size of an expansion, counted in doubles so that no product overflows to a small value.
struct Size {
  double elements = 0;
  double groups = 0;
  std::size_t nesting = 0;
};

class Measurer {
 public:
  std::set<const Entity*> cyclic;

  Size measure(std::span<const Entity> entities, std::size_t depth) {
    Size total;
    for (const Entity& entity : entities) {
      const Size size = entity.block ? measure_insert(entity, depth) : measure_curve(entity);
      total.elements += size.elements;
      total.groups += size.groups;
      total.nesting = std::max(total.nesting, size.nesting);
      if (total.elements > max_elements) refuse(entity, max_elements, "entities and vertices");
      if (total.groups > max_groups) refuse(entity, max_groups, "groups");
    }
    return total;
  }

 private:
  [[noreturn]] static void refuse(const Entity& entity, std::size_t limit, std::string_view what) {
    entity.record.fail(
        ErrorCode::limit_exceeded,
        fmt::format("with its blocks expanded, the drawing is past the limit of {} {}", limit,
                    what));
  }

  static Size measure_curve(const Entity& entity) {
    const std::span<const Group> groups = entity.record.groups();
    std::size_t points = std::max<std::size_t>(entity.vertices.size(), 1);
    if (entity.record.is("LWPOLYLINE") || entity.record.is("SPLINE") || entity.record.is("HATCH")) {
      points = static_cast<std::size_t>(
          std::max({std::ptrdiff_t{1}, std::ranges::count(groups, 10, &Group::code),
                    std::ranges::count(groups, 11, &Group::code)}));
    }
    std::size_t group_count = groups.size();
    for (const Record& vertex : entity.vertices) group_count += vertex.groups().size();
    return {.elements = static_cast<double>(points), .groups = static_cast<double>(group_count)};
  }

  Size measure_insert(const Entity& insert, std::size_t depth) {
    const auto check_nesting = [&](std::size_t below) {
      if (depth + below >= max_nesting) refuse(insert, max_nesting, "levels of nesting");
    };
    check_nesting(0);
    const Block& block = *insert.block;
    const auto [entry, is_new] = blocks_.try_emplace(&block);
    std::optional<Size>& content = entry->second;
    if (is_new) content = measure(block.entities, depth + 1);
    if (!content) {
      cyclic.insert(&insert);
      return {.elements = 1};
    }
    check_nesting(content->nesting);
    const Array array = array_of(insert.record);
    const double copies = static_cast<double>(array.columns) * array.rows;
    const std::size_t own_groups =
        insert.record.groups().size() + (block.header ? block.header->groups().size() : 0);
    // A copy of an empty block takes time too.
    return {.elements = copies * std::max(content->elements, 1.0),
            .groups = (copies * content->groups) + static_cast<double>(own_groups),
            .nesting = content->nesting + 1};
  }

  std::map<const Block*, std::optional<Size>> blocks_;  // Nothing while it is being measured.
};

}  // namespace

Array array_of(const Record& insert) {
  const auto count = [&](int count_code, int spacing_code) {
    return insert.number(spacing_code, 0) == 0 ? 1 : std::max(insert.integer(count_code, 1), 1);
  };
  return {.columns = count(70, 44), .rows = count(71, 45)};
}

std::set<const Entity*> check_expansion(std::span<const Entity> entities) {
  Measurer measurer;
  measurer.measure(entities, 0);
  return std::move(measurer.cyclic);
}

}  // namespace truecurve::formats::dxf
