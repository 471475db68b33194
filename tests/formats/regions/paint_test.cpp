// The regions and lines of SVG drawings: paint, clips, CSS and malformed input.
#include <fmt/format.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "formats/clipped_lines.hpp"
#include "formats/drawing_strokes.hpp"
#include "formats/svg/colour.hpp"
#include "formats/svg/svg_reader.hpp"
#include "tests/formats/svg/svg_checks.hpp"

namespace truecurve::testing {

namespace {

using formats::Fill;

formats::Drawing page_of(const std::string& body, bool is_lenient = false) {
  return formats::parse_svg("<svg viewBox='0 0 100 100'>" + body + "</svg>", "t.svg",
                            {.is_lenient = is_lenient});
}

formats::FilledDrawing fill_of(const std::string& body, std::optional<Fill> fill = {}) {
  return formats::fill_drawing(page_of(body), {}, {.fill = fill});
}

double painted_area(const std::string& body) { return fill_of(body).region.area(); }
double ink_area(const std::string& body) { return fill_of(body, Fill::ink).region.area(); }
double lenient_area(const std::string& body) {
  return formats::fill_drawing(page_of(body, true)).region.area();
}

/// Ten by ten, at the origin unless the attributes say otherwise.
std::string tile(const std::string& attributes = "") {
  return "<rect width='10' height='10' " + attributes + "/>";
}

/// One by one, and apart from the rest, so that the drawing is no cutting file.
const std::string speck = "<path d='M90 90h1v1h-1z' style='fill:red !important'/>";
const std::string left_half = "<clipPath id='c'><rect width='5' height='50'/></clipPath>";

bool is_tile_filled(const std::string& attributes, const std::string& before = "") {
  return painted_area(before + speck + "<g class='g'><a>" + tile(attributes) + "</a></g>") == 101;
}

bool is_hidden_by(const std::string& css) {
  return !is_tile_filled("id='i' class='a b 1' lang='en-GB'", "<style>" + css + "</style>");
}

bool mentions(const std::vector<std::string>& messages, std::string_view part) {
  return std::ranges::any_of(messages, [&](const std::string& message) {
    return message.find(part) != std::string::npos;
  });
}

std::string colour_text(std::string_view text) {
  const std::optional<formats::svg::CssColour> colour = formats::svg::parse_colour(text);
  if (!colour) return "invalid";
  return fmt::format("{:.0f} {:.0f} {:.0f} {:.0f}", 255 * colour->red, 255 * colour->green,
                     255 * colour->blue, 255 * colour->alpha);
}

std::string seen_lines(const std::string& body, formats::CutLoops loops) {
  formats::Drawing drawing = page_of(body);
  formats::clip_lines(drawing, loops);
  return describe(formats::all_outlines(drawing));
}

/// Draws random rectangles in nested groups, both as SVG and on the cells of a grid.
class RandomPainter {
 public:
  static constexpr int side = 8;
  /// Each cell is 'i' for ink, 'w' for white, or ' ' where nothing was painted.
  using Cells = std::string;

  explicit RandomPainter(unsigned seed) : random_(seed) {
    for (std::size_t i = 0; i < clips_.size(); ++i) {
      text += fmt::format("<clipPath id='c{}'>", i);
      clips_.at(i) = rectangle('i');
      text += "</clipPath>";
    }
  }

  Cells group(int depth) {
    const std::size_t kind = depth == 3 ? clips_.size() + 1 : random_() % (clips_.size() + 2);
    const bool is_translucent = kind == clips_.size();
    text += is_translucent ? "<g opacity='.8'>" : fmt::format("<g clip-path='url(#c{})'>", kind);
    Cells cells = blank();
    for (auto count = 2 + (random_() % 4); count > 0; --count) {
      const Cells above = depth > 0 && random_() % 2 == 0
                              ? group(depth - 1)
                              : rectangle(random_() % 3 == 0 ? 'w' : 'i');
      std::ranges::transform(above, cells, cells.begin(),
                             [](char top, char under) { return top == ' ' ? under : top; });
    }
    text += "</g>";
    if (is_translucent) std::ranges::replace(cells, 'w', ' ');
    if (kind < clips_.size()) {
      std::ranges::transform(clips_.at(kind), cells, cells.begin(),
                             [](char clip, char cell) { return clip == ' ' ? ' ' : cell; });
    }
    return cells;
  }

  std::string text;

 private:
  static Cells blank() {
    return Cells(std::size_t{side} * side, ' ');
  }  // NOLINT(*-braced-init-list)

  Cells rectangle(char paint) {
    const auto x = random_() % 5;
    const auto y = random_() % 5;
    const auto width = 1 + (random_() % (side - x));
    const auto height = 1 + (random_() % (side - y));
    text += fmt::format("<rect x='{}' y='{}' width='{}' height='{}' fill='{}'/>", x, y, width,
                        height, paint == 'w' ? "white" : "blue");
    Cells cells = blank();
    for (auto row = y; row < y + height; ++row)
      cells.replace((row * side) + x, width, width, paint);
    return cells;
  }

  std::mt19937 random_;
  std::array<Cells, 2> clips_;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(svg_paint)

BOOST_AUTO_TEST_CASE(colours) {
  for (const char* orange :
       {"#F80", "#ff8800ff", "rgb(255, 136, 0)", "RGBA(300 53.33% -1 / 100%)", "hsl(32,100%,50%)",
        "hsl(-328deg 100 50)", "hwb(32 0% 0%)", "color(srgb 1 .5333 none)", "light-dark(#f80, red)",
        "#f80 icc-color(p, 0, .5, 1, 0)"}) {
    BOOST_TEST(colour_text(orange) == "255 136 0 255", orange);
  }
  BOOST_TEST(colour_text("RebeccaPurple") == "102 51 153 255");
  BOOST_TEST(colour_text("oklch(1 0 0 / .2)") == "255 255 255 51");
}

BOOST_AUTO_TEST_CASE(what_is_no_colour) {
  for (const char* text : {"", "#12", "#12345", "#ggg", "rgb(1,2)", "rgb(1,2,3)4", "nil", "123"})
    BOOST_TEST(colour_text(text) == "invalid", text);
}

BOOST_AUTO_TEST_CASE(paint_that_cannot_be_seen_is_not_filled) {
  const std::string servers =
      "<linearGradient id='none'/><radialGradient id='via' href='#clear'/><pattern id='bare'/>"
      "<linearGradient id='clear'><stop stop-opacity='0'/><stop style='stop-color:#0000'/>"
      "</linearGradient><linearGradient id='loop' href='#loop'/>"
      "<linearGradient id='seen'><stop stop-opacity='0'/><stop offset='1'/></linearGradient>";
  for (const char* paint :
       {"opacity='0'", "fill-opacity='0%'", "style='fill-opacity:-1'", "fill='transparent'",
        "fill='rgba(1,2,3,0)'", "fill='#12345600'", "fill='hsla(0,0%,0%,0)'", "fill='url(#gone)'",
        "fill='url(#gone) none'", "fill='url(#none) red'", "fill='url(#via)'", "fill='url(#loop)'",
        "fill='url(#bare)'", "fill='currentColor' color='transparent'"}) {
    BOOST_TEST(!is_tile_filled(paint, servers), paint);
  }
  for (const char* paint : {"opacity='.1'", "fill='url(#gone) red'", "fill='url(\"#seen\")'",
                            "fill='currentColor'", "fill='white'", "fill='nonsense'"}) {
    BOOST_TEST(is_tile_filled(paint, servers), paint);
  }
  BOOST_TEST(painted_area(speck + "<g opacity='0'>" + tile("opacity='1'") + "</g>") == 1);
  BOOST_TEST(!page_of(tile("stroke='red' stroke-opacity='0'")).shapes.at(0).stroke);
}

BOOST_AUTO_TEST_CASE(selectors_and_rules) {
  for (const char* selector : {".g .a", "g>a > rect", ".a.b#i", "[lang^='en']", ":root *", ".\\31",
                               "rect:first-child:last-child", "a:hover,.b", "./**/a"}) {
    BOOST_TEST(is_hidden_by(selector + std::string("{fill:none}")), selector);
  }
  for (const char* selector :
       {".1", ".a,.1", ".a,", "g>rect", ".a.c", ".a:hover", "[lang=en]", ";.a", "re/**/ct"}) {
    BOOST_TEST(!is_hidden_by(selector + std::string("{fill:none}")), selector);
  }
}

BOOST_AUTO_TEST_CASE(css_syntax) {
  for (const char* css :
       {".a{fill:none;fill:undefined}", ".a{fill:none}#i{fill:#12}", ".a{display:none;display:x}",
        "<![CDATA[g]]> <![CDATA[.a{fill:none}]]>", "a{mask:url(x/*y)}.a{fill:none}/**/",
        "a{content:'/*'}.a{fill:none}/**/", "a{x:url(it's)}.a{fill:none}", ".a{fill:var(--p,none)}",
        ":root{--p:none}.a{fill:var(--p,red)}", "@media screen{.a{fill:none}}",
        ".g .a{fill:none}.a{fill:red}"}) {
    BOOST_TEST(is_hidden_by(css), css);
  }
  for (const char* css : {".a{fill:none !x}", ".a{fill:no/**/ne}", "@media print{.a{fill:none}}",
                          "a{x:(}.a{fill:none}", ".a{--p:var(--p);fill:var(--p)}"}) {
    BOOST_TEST(!is_hidden_by(css), css);
  }
  BOOST_TEST(!is_tile_filled("fill='none' style='fill:undefined'"));
}

BOOST_AUTO_TEST_CASE(doctypes) {
  const auto area = [](const std::string& subset, const std::string& body) {
    const std::string text = "<!DOCTYPE svg [" + subset + "]><svg>" + speck + body + "</svg>";
    return formats::fill_drawing(formats::parse_svg(text, "t.svg")).region.area();
  };
  BOOST_TEST(area("<!ENTITY e \"&#x3c;rect width=&#39;2' height='3'/>\">", "&e;") == 7);
  BOOST_TEST(area("<!ENTITY four '&#52;'><!ATTLIST rect id ID #IMPLIED k (a | b) 'a'\n"
                  "width CDATA #FIXED '&four;' height CDATA \"9\"><!ATTLIST rect width CDATA '1'>",
                  "<rect height='2'/>") == 9);
}

BOOST_AUTO_TEST_CASE(malformed_input_needs_leniency) {
  const std::vector<std::pair<std::string, double>> cases{
      {"<path d='M0 0H4V4H0L NaN 3H9'/>", 16},
      {"<polygon points='0 0 4 0 4 4 9'/>", 8},
      {tile("transform='scale(2) null'"), 100},
      {tile("rx='-1'"), 100},
      {tile("x='1,5'"), 100},
      {"<svg viewBox='0 0 1' preserveAspectRatio='x'>" + tile() + "</svg>", 100},
      {"<g id='g'>" + tile() + "<use href='#g' x='20'/></g>", 100},
      {"<use href='#b'/><defs><g id='a'><g id='b'>" + tile() +
           "<use href='#a' x='20'/></g></g></defs>",
       100}};
  for (const auto& [body, area] : cases) {
    BOOST_TEST(mentions({error_of([&] { page_of(body); })}, "--lenient"), body);
    BOOST_TEST((lenient_area(body) == area && !page_of(body, true).warnings.empty()), body);
  }
  BOOST_TEST(!formats::parse_svg("<svg width='px' viewBox='0 0 1 1'/>", "t.svg").width);
}

BOOST_AUTO_TEST_CASE(clips) {
  const auto clipped = [](const std::string& attributes, const std::string& contents) {
    return painted_area(left_half + "<defs><rect id='r' width='2' height='2'/></defs>" +
                        "<clipPath id='k' " + attributes + ">" + contents + "</clipPath>" +
                        tile("clip-path='url(#k)'"));
  };
  const std::string frame = "<path d='M0 0H8V8H0ZM1 1H7V7H1Z' fill-rule='evenodd' fill='none'/>";
  BOOST_TEST(clipped("", frame) == 64);
  BOOST_TEST(clipped("clip-rule='evenodd'", frame) == 28);
  BOOST_TEST(clipped("clip-path='url(#c)' transform='translate(1)'", frame) == 32);
  BOOST_TEST(clipped("", tile("clip-path='url(#c)' transform='translate(7)'")) == 30);
  BOOST_TEST(clipped("", "<use href='#r'/><use href='#r' x='4' transform='scale(2)'/>") == 12);
  BOOST_TEST(clipped("", "<g>" + tile() + "</g>" + tile("visibility='hidden'")) == 0);
  BOOST_TEST(clipped("clip-path='url(#k)'", frame) == 64);
  BOOST_TEST(painted_area(tile("clip-path='url(#gone)'")) == 100);
}

BOOST_AUTO_TEST_CASE(clips_are_in_the_space_of_what_they_clip) {
  BOOST_TEST(painted_area(left_half + tile("clip-path='url(#c)' transform='scale(2)'")) == 200);
  BOOST_TEST(painted_area(left_half + "<g style='clip-path:url(#c)'>" +
                          tile("transform='scale(2)'") + "</g>") == 100);
  const std::string by_box =
      "<clipPath id='b' clipPathUnits='objectBoundingBox'><rect width='.5' height='1'/></clipPath>";
  BOOST_TEST((fill_of(by_box + "<g clip-path='url(#b)' transform='rotate(90)'>" + tile("x='.1'") +
                      tile("x='20.1' visibility='hidden'") + "</g>")
                  .region == fill_of(tile("x='.1' transform='rotate(90)'")).region));
  BOOST_TEST(painted_area(by_box + tile("clip-path='url(#b)'") +
                          tile("clip-path='url(#b)' x='20'")) == 100);
}

BOOST_AUTO_TEST_CASE(viewports_clip) {
  BOOST_TEST(painted_area("<svg x='50' width='4' height='3'>" + tile() + "</svg>") == 12);
  BOOST_TEST(painted_area("<svg width='4' height='3' overflow='visible'>" + tile() + "</svg>") ==
             100);
  BOOST_TEST(painted_area("<symbol id='s' viewBox='0 0 2 2'>" + tile() +
                          "</symbol><use href='#s' width='6' height='4'/>") == 20);
}

BOOST_AUTO_TEST_CASE(clips_apply_to_every_reading) {
  const std::string body = left_half + "<g clip-path='url(#c)' fill='none' stroke='red'>" + tile() +
                           "<path d='M20 0V9'/></g>";
  for (const Fill fill : {Fill::painted, Fill::all, Fill::evenodd, Fill::cut})
    BOOST_TEST(fill_of(body, fill).region.area() == 50);
  BOOST_TEST(formats::stroke_drawing(page_of(body), {}).region.area() == 12);
  BOOST_TEST(seen_lines(body, formats::CutLoops::opened) == "(5,10 0,10)(0,10 0,0)(0,0 5,0)");
}

BOOST_AUTO_TEST_CASE(a_hole_that_a_clip_cuts_stays_cut_out) {
  const std::string cuts = "<g clip-path='url(#c)' fill='none'>" + tile() +
                           "<rect x='3' y='3' width='4' height='4'/></g>";
  BOOST_TEST(painted_area(left_half + cuts) == 42);
  const std::string round = "<clipPath id='c'><circle cy='5' r='5.3'/></clipPath>";
  const Region seen = Region(Circle({0, 5}, Number::parse("5.3"))) & fill_of(cuts).region;
  BOOST_TEST(std::abs(painted_area(round + cuts) - seen.area()) < 1e-9);
}

BOOST_AUTO_TEST_CASE(ink) {
  const std::string stroked = "x='20' y='20' stroke-width='2' ";
  BOOST_TEST(ink_area(tile(stroked + "stroke='red'")) == 144);
  BOOST_TEST(ink_area(tile(stroked + "stroke='red' fill='#fefefe'")) == 80);
  BOOST_TEST(ink_area(tile(stroked + "stroke='white'")) == 64);
  BOOST_TEST(ink_area(tile(stroked + "stroke='white' paint-order='stroke'")) == 100);
  BOOST_TEST(ink_area(tile() + tile("x='4' fill='white'") + tile("x='8'")) == 140);
  BOOST_TEST(ink_area(tile() + tile("fill='white' fill-opacity='.5'")) == 100);
  const std::vector<std::string> notes = fill_of(tile("fill='white' stroke='red'")).notes;
  BOOST_TEST((mentions(notes, "strokes are left out") && mentions(notes, "white counts")));
  BOOST_TEST(fill_of(tile()).notes.empty());
}

BOOST_AUTO_TEST_CASE(ink_is_what_painting_cells_gives) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    RandomPainter painter(seed);
    const RandomPainter::Cells cells = painter.group(3);
    const Region region = fill_of(painter.text, Fill::ink).region;
    std::string differing;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
      const auto [row, column] = std::div(cell, RandomPainter::side);
      const bool is_inked = region.contains({column + 0.5, row + 0.5}) == Location::inside;
      if (is_inked != (cells[static_cast<std::size_t>(cell)] == 'i')) differing = painter.text;
    }
    BOOST_TEST(differing == "");
  }
}

BOOST_AUTO_TEST_CASE(a_file_with_no_fill_is_cut) {
  const std::string body =
      "<g fill='none'><rect x='-9' y='-9' width='50' height='50'/><g stroke='red' "
      "stroke-width='0'>" +
      tile() + "<path d='M2 2H4V4'/><path d='M2 2V4H4'/></g></g>";
  BOOST_TEST((fill_of(body).is_cutting_file && painted_area(body) == 96));
  BOOST_TEST(fill_of(body, Fill::painted).region.area() == 2500);
  const std::string open = "<path d='M0 0H90V90H0V1' fill='none'/>";
  BOOST_TEST(mentions({error_of([&] { fill_of(open); })}, "--fill ink"));
}

BOOST_AUTO_TEST_CASE(an_empty_region_says_why) {
  BOOST_TEST(
      mentions(fill_of(left_half + tile("x='6' clip-path='url(#c)'")).warnings, "clips hide"));
  BOOST_TEST(mentions(fill_of(tile("fill='white'"), Fill::ink).warnings, "all its paint is white"));
  BOOST_TEST(mentions(fill_of(tile() + tile("fill='#fff'"), Fill::ink).warnings, "white covers"));
  BOOST_TEST(mentions(fill_of(tile() + tile(), Fill::evenodd).warnings, "cancel"));
  BOOST_TEST(mentions(fill_of("<line x2='1'/>", Fill::all).warnings, "no shape encloses"));
  BOOST_TEST(mentions(page_of(tile("display='none'")).warnings, "hidden by display"));
}

BOOST_AUTO_TEST_CASE(clips_have_limits) {
  std::string chain;
  for (int i = 0; i < 20; ++i)
    chain += fmt::format("<clipPath id='c{}' clip-path='url(#c{})'/>", i, i + 1);
  BOOST_TEST(
      mentions({error_of([&] { page_of(chain + tile("clip-path='url(#c0)'")); })}, "16 levels"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
