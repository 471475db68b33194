#include "formats/drawing_file.hpp"

#include <fmt/format.h>

#include "formats/dxf/dxf.hpp"
#include "formats/dxf/limits.hpp"
#include "formats/files/input_file.hpp"
#include "formats/svg/limits.hpp"
#include "formats/svg/svg_reader.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

Drawing parse_drawing(std::string_view bytes, const std::string& source,
                      const ReadOptions& options) {
  if (bytes.empty()) throw Error(ErrorCode::syntax, source + ": the file is empty");
  if (looks_like_dxf(bytes)) return parse_dxf(bytes, source, options);
  if (bytes.size() > svg::max_file_bytes) {
    throw Error(ErrorCode::limit_exceeded,
                fmt::format("{}: the file is larger than the limit of {} MiB for SVG", source,
                            svg::max_file_bytes / svg::mebibyte));
  }
  return parse_svg(bytes, source, options);
}

Drawing read_drawing(const std::string& path, const ReadOptions& options) {
  static_assert(dxf::max_file_bytes >= svg::max_file_bytes);
  return parse_drawing(read_file(path, dxf::max_file_bytes), input_name(path), options);
}

}  // namespace truecurve::formats
