#include "formats/svg/path_data.hpp"

#include <utility>

#include "formats/svg/scanner.hpp"
#include "formats/svg/text.hpp"
#include "formats/text/geometry.hpp"
#include "kernel/curves/chain_builder.hpp"

namespace truecurve::formats {

namespace {

class PathParser {
 public:
  PathParser(std::string_view d, NumberMode mode) : scanner_(d, mode) {}

  Path parse() {
    if (!scanner_.at_end() && scanner_.peek() != 'M' && scanner_.peek() != 'm') {
      scanner_.expected("M or m to start the path");
    }
    while (!scanner_.at_end()) {
      char command = read_command();
      do {
        draw(command);
        previous_ = command;
        if (command == 'M') command = 'L';
      } while (command != 'Z' && scanner_.at_number());
    }
    return builder_.build();
  }

  Path parse_up_to_fault() {
    try {
      return parse();
    } catch (const Error& error) {
      if (error.code() == ErrorCode::limit_exceeded || error.code() == ErrorCode::cancelled) throw;
      return builder_.build();
    }
  }

 private:
  /// Returns it as a capital.
  char read_command() {
    const char letter = scanner_.peek();
    if (std::string_view("MZLHVCSQTAmzlhvcsqta").find(letter) == std::string_view::npos) {
      scanner_.expected("a path command");
    }
    scanner_.take(letter);
    relative_ = letter >= 'a';
    return relative_ ? static_cast<char>(letter - 'a' + 'A') : letter;
  }

  Number coordinate(const Number& origin) {
    return relative_ ? origin + scanner_.list_number() : scanner_.list_number();
  }

  Point point() { return {.x = coordinate(current_.x), .y = coordinate(current_.y)}; }

  /// The first control point of S or T: the last one mirrored, if it was of the same degree.
  [[nodiscard]] Point smooth_control(char full, char smooth) const {
    if (previous_ != full && previous_ != smooth) return current_;
    return {.x = 2 * current_.x - control_.x, .y = 2 * current_.y - control_.y};
  }

  void draw(char command) {
    Point end = current_;
    switch (command) {
      case 'M':
        start_ = end = point();
        builder_.move_to(end);
        break;
      case 'Z':
        end = start_;
        builder_.close();
        break;
      case 'C':
      case 'S': {
        const Point first = command == 'C' ? point() : smooth_control('C', 'S');
        control_ = point();
        end = point();
        builder_.cubic_to(first, control_, end);
        break;
      }
      case 'Q':
      case 'T':
        control_ = command == 'Q' ? point() : smooth_control('Q', 'T');
        end = point();
        builder_.quadratic_to(control_, end);
        break;
      case 'A': {
        const SvgArc arc{.radius_x = magnitude(scanner_.list_number()),
                         .radius_y = magnitude(scanner_.list_number()),
                         .rotation_degrees = scanner_.list_number(),
                         .large_arc = scanner_.list_flag(),
                         .sweep = scanner_.list_flag()};
        end = point();
        builder_.add(detail::shape_of(Arc::from_svg(current_, end, arc)), end);
        break;
      }
      default:  // L, H or V
        if (command != 'V') end.x = coordinate(current_.x);
        if (command != 'H') end.y = coordinate(current_.y);
        builder_.line_to(end);
    }
    current_ = std::move(end);
  }

  svg::Scanner scanner_;
  detail::ChainBuilder builder_ = detail::ChainBuilder::for_commands();
  Point start_;
  Point current_;
  Point control_;
  char previous_ = 'M';
  bool relative_ = false;
};

}  // namespace

Path parse_path_data(std::string_view d, NumberMode mode) {
  return PathParser(formats::trim(d) == "none" ? "" : d, mode).parse();
}

Path parse_path_data_up_to_fault(std::string_view d, NumberMode mode) {
  return PathParser(d, mode).parse_up_to_fault();
}

}  // namespace truecurve::formats
