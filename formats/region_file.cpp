#include "formats/region_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <iterator>
#include <map>
#include <tuple>
#include <utility>

#include "formats/drawing_file.hpp"
#include "formats/dxf/region_text.hpp"
#include "formats/svg/region_data.hpp"
#include "formats/text/strings.hpp"
#include "formats/tracing/tracer.hpp"
#include "kernel/regions/export/export.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/region_data.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

namespace {

struct SvgContour {
  std::string_view data;
  const Source* source;
};

/// The paths of one region. Contours that look alike share one.
class SvgPaths {
 public:
  void add_stroked(const SvgContour& contour) {
    path_for(*contour.source, Part::stroke).data += contour.data;
  }

  /// A hole must be in the path of its outer contour. If it is stroked in another colour or on
  /// another layer, as for another pass of a laser, the strokes get paths of their own.
  void add_filled(std::span<const SvgContour> face) {
    const Source& outer = *face.front().source;
    const auto is_stroked_otherwise = [&look = *outer.appearance](const SvgContour& contour) {
      const Appearance& own = *contour.source->appearance;
      return look.is_stroked && own.is_stroked &&
             (own.line_colour != look.line_colour || own.layer != look.layer);
    };
    const bool strokes_apart = std::ranges::any_of(face, is_stroked_otherwise);
    const Part part = strokes_apart || !outer.appearance->is_stroked ? Part::fill : Part::both;
    const Source filled{outer.appearance, strokes_apart ? "" : outer.id};
    for (const SvgContour& contour : face) path_for(filled, part).data += contour.data;
    if (!strokes_apart) return;
    for (const SvgContour& contour : face) add_stroked(contour);
  }

  std::vector<SvgPath> take() && { return std::move(paths_); }

 private:
  enum class Part : std::uint8_t { fill, stroke, both };

  SvgPath& path_for(const Source& source, Part part) {
    const auto [entry, is_new] =
        places_.try_emplace({source.appearance.get(), source.id, part}, paths_.size());
    if (!is_new) return paths_[entry->second];
    SvgPath& path = paths_.emplace_back(stroked_path({}, source));
    if (part != Part::stroke) path.fill = source.appearance->area_colour;
    if (part == Part::fill) path.stroke.clear();
    return path;
  }

  std::vector<SvgPath> paths_;
  std::map<std::tuple<const Appearance*, std::string, Part>, std::size_t> places_;
};

class RegionWriter {
 public:
  RegionWriter(Sheet& sheet, const Provenance& provenance, Paint paint)
      : sheet_(&sheet),
        tracer_(provenance),
        is_filled_(paint == Paint::filled && !provenance.is_cutting_file()) {}

  ExportReport add(const NamedRegion& named) {
    ExportReport report;
    if (sheet_->is_dxf()) {
      add_entities(named, report);
    } else {
      add_paths(named, report);
    }
    sheet_->count_distance(report.approximated_within);
    ++count_;
    return report;
  }

 private:
  [[nodiscard]] std::vector<Source> sources_of(const Path& outline, const NamedRegion& named,
                                               const ExportReport& report) {
    std::vector<Source> sources =
        tracer_.sources_of(outline, sheet_->options().direction, report.approximated_within,
                           named.region, named.offset);
    if (named.name.empty()) return sources;
    const DrawingFormat format = sheet_->is_dxf() ? DrawingFormat::dxf : DrawingFormat::svg;
    std::map<std::shared_ptr<const Appearance>, Source> renamed;
    for (Source& source : sources) {
      const auto [entry, is_new] = renamed.try_emplace(source.appearance);
      if (is_new) entry->second = named_source(source, named.name, count_, format);
      source = entry->second;
    }
    return sources;
  }

  void add_entities(const NamedRegion& named, ExportReport& report) {
    auto [outline, entities] = dxf::region_entities(named.region, sheet_->options(), sheet_->unit(),
                                                    report, sheet_->entity_options());
    const std::vector<Source> sources = sources_of(outline, named, report);
    for (dxf::EntityText& entity : entities) {
      const Source& source = sources.at(entity.subpath);
      sheet_->add(dxf::SourcedEntity{std::move(entity), source});
    }
  }

  void add_paths(const NamedRegion& named, ExportReport& report) {
    const ExportOptions& options = sheet_->options();
    PathDataNotation notation(NumberMode::exact, options.grid.has_value());
    const auto [outline, face_ends] =
        detail::export_region(named.region, options, notation, &report);
    const PathData data = std::move(notation).take();
    sheet_->count_approximated(data);
    if (!report.source.empty()) sheet_->count_bounds([&] { return report.source.bounds(); });

    const std::vector<Source> sources = sources_of(outline, named, report);
    std::vector<SvgContour> contours;
    // The data is absolute, and each subpath starts with its one M.
    for (std::string_view rest = data.text; !rest.empty();
         rest.remove_prefix(contours.back().data.size()))
      contours.push_back({rest.substr(0, rest.find('M', 1)), &sources.at(contours.size())});
    SvgPaths paths;
    if (is_filled_) {
      std::size_t begin = 0;
      for (const std::size_t end : face_ends) {
        paths.add_filled(std::span(contours).subspan(begin, end - begin));
        begin = end;
      }
    } else {
      for (const SvgContour& contour : contours) paths.add_stroked(contour);
    }
    for (SvgPath& path : std::move(paths).take()) {
      path.title = named.title;
      sheet_->add(std::move(path));
    }
  }

  Sheet* sheet_;
  Tracer tracer_;
  bool is_filled_;
  std::size_t count_ = 0;
};

/// Nothing if the file is refused.
std::optional<Region> region_in(const DrawingText& file) {
  try {
    return fill_drawing(parse_drawing(file.text, "the result")).region;
  } catch (const Error& error) {
    if (error.code() == ErrorCode::cancelled) throw;
    return std::nullopt;
  }
}

DrawingText with_marks(Sheet sheet, std::span<const SourcedLines> marks,
                       const std::vector<bool>& is_kept) {
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (is_kept[i]) sheet.add(marks[i]);
  }
  return sheet.finish();
}

/// Marks that bounded nothing in the drawing may do so beside other contours, or look like a gap.
/// Those are found by halving and left out, so that the file still reads back as its region.
DrawingText with_harmless_marks(const Sheet& sheet, std::span<const SourcedLines> marks) {
  constexpr std::size_t most_bytes_read = std::size_t{4} << 20U;
  constexpr std::size_t most_trials = 64;
  DrawingText file = sheet.finish();
  const std::optional<Region> region = region_in(file);
  std::vector<bool> is_kept(marks.size());
  std::deque<std::pair<std::ptrdiff_t, std::ptrdiff_t>> ranges{{0, std::ssize(marks)}};
  for (std::size_t trials = 0, bytes = 0;
       !ranges.empty() && trials < most_trials && bytes < most_bytes_read; ++trials) {
    const auto [begin, end] = ranges.front();
    ranges.pop_front();
    std::vector<bool> tried = is_kept;
    std::fill(tried.begin() + begin, tried.begin() + end, true);
    DrawingText marked = with_marks(sheet, marks, tried);
    bytes += marked.text.size();
    if (!region || region_in(marked) == region) {
      file = std::move(marked);
      is_kept = std::move(tried);
    } else if (const std::ptrdiff_t middle = (begin + end) / 2; middle > begin) {
      ranges.insert(ranges.end(), {{begin, middle}, {middle, end}});
    }
  }
  if (const auto count = std::count(is_kept.begin(), is_kept.end(), false); count > 0) {
    file.warnings.push_back(fmt::format(
        "left out {} of {}, which beside the result's contours could read back as cuts or gaps",
        count, counted(marks.size(), "open mark", "open marks")));
  }
  return file;
}

std::string counts_text(std::size_t faces, std::size_t holes) {
  return counted(faces, "face", "faces") + ", " + counted(holes, "hole", "holes");
}

}  // namespace

std::string face_counts(const Region& region) {
  return counts_text(detail::boundary_of(region).face_ends.size(), detail::hole_count(region));
}

RegionFile write_regions(std::span<const NamedRegion> regions, const Provenance& provenance,
                         const OutputPage& page, const ExportOptions& options, Paint paint) {
  Sheet sheet(page, options, provenance);
  if (sheet.lacks_distance_for_arcs()) {
    std::vector<Path> outlines;
    for (const NamedRegion& named : regions)
      outlines.push_back(detail::rounded_outline(detail::boundary_of(named.region)).path);
    std::ranges::transform(provenance.marks(), std::back_inserter(outlines), &SourcedLines::path);
    sheet.fit_arcs_to(outlines);
  }
  RegionWriter writer(sheet, provenance, paint);
  std::vector<ExportReport> reports;
  for (const NamedRegion& named : regions) reports.push_back(writer.add(named));
  const std::vector<SourcedLines>& marks = provenance.marks();
  RegionFile file{marks.empty() || regions.size() != 1
                      ? with_marks(std::move(sheet), marks, std::vector(marks.size(), true))
                      : with_harmless_marks(sheet, marks),
                  std::move(reports)};
  for (std::size_t i = 0; i < regions.size(); ++i) {
    const ExportReport& report = file.reports[i];
    if (const std::string counts = counts_text(report.faces, report.holes);
        counts != face_counts(report.source)) {
      const std::string& name = regions[i].name;
      file.warnings.push_back("after rounding, " + (name.empty() ? "the file" : name) + " has " +
                              counts);
    }
  }
  return file;
}

}  // namespace truecurve::formats
