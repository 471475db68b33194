#include <fmt/format.h>

#include <boost/test/unit_test.hpp>

#include "formats/svg/svg_reader.hpp"
#include "tests/formats/svg/svg_checks.hpp"

namespace truecurve::testing {

namespace {

using formats::Drawing;

Drawing file(std::string_view bytes) { return formats::parse_svg(bytes, "t.svg"); }

Drawing drawing(const std::string& body) {
  return file("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'>\n" + body + "</svg>");
}

std::string outlines(const std::string& body) {
  std::string text;
  for (const auto& shape : drawing(body).shapes) text += describe(shape.curve);
  return text;
}

std::string names(const Drawing& read) {
  std::string text;
  for (const auto& shape : read.shapes) text += (text.empty() ? "" : " ") + shape.name;
  return text;
}

std::string transformed(const std::string& list) {
  return outlines("<path d='M1 0 0 1' transform='" + list + "'/>");
}

std::string repeated(const std::string& text, int count) {
  std::string result;
  for (int i = 0; i < count; ++i) result += text;
  return result;
}

void check_error(const std::string& bytes, const std::string& part) {
  const std::string message = error_of([&] { file(bytes); });
  BOOST_TEST((message.starts_with("t.svg: ") && message.find(part) != std::string::npos), message);
}

void check_body_error(const std::string& body, const std::string& part) {
  check_error("<svg>\n" + body + "</svg>", part);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(svg_document)

BOOST_AUTO_TEST_CASE(basic_shapes) {
  BOOST_TEST(outlines("<rect x='1' width='2' height='3'/>") ==
             "(1,0 3,0)(3,0 3,3)(3,3 1,3)(1,3 1,0)");
  BOOST_TEST(outlines("<rect width='6' height='2' rx='2' ry='auto'/>") ==
             "(2,0 4,0)arc(4,0 4,1 6,1)arc(6,1 4,1 4,2)(4,2 2,2)arc(2,2 2,1 0,1)arc(0,1 2,1 2,0)");
  BOOST_TEST(outlines("<circle cx='1' r='2'/><ellipse ry='3'/>") ==
             "arc(3,0 1,0 3,0)arc(3,0 0,0 3,0)");
  BOOST_TEST(outlines("<polyline points='0,0 1,0 1-1'/>") == "(0,0 1,0)(1,0 1,-1)");
  BOOST_TEST(outlines("<polygon points='0 0 1 0 1 1'/>") == "(0,0 1,0)(1,0 1,1)(1,1 0,0)");
  BOOST_TEST(outlines("<circle/><rect width='1'/><path d='M1 1'/><polygon/>").empty());
}

BOOST_AUTO_TEST_CASE(units_are_exact) {
  BOOST_TEST(outlines("<line x1='25.4mm' y1='3pt' x2='10%' y2='10%'/>") == "(96,4 20,10)");
  BOOST_TEST(outlines("<line x1='1em' y1='1e1px' x2='1in' y2='1mm'/>") == "(16,10 96,480/127)");
  BOOST_TEST(outlines("<svg width='30' height='30'><circle r='10%'/></svg>") == "arc(3,0 0,0 3,0)");
}

BOOST_AUTO_TEST_CASE(transforms) {
  BOOST_TEST(transformed("translate(1) , scale(2 3)") == "(3,0 1,3)");
  BOOST_TEST(transformed("rotate(90 1 0)") == "(1,0 0,-1)");
  BOOST_TEST(transformed("matrix(1 2 3 4 5 6)") == "(6,8 8,10)");
  BOOST_TEST(transformed("rotate(33)rotate(-33)skewX(20)skewX(-20)") == "(1,0 0,1)");
  BOOST_TEST(transformed("skewX(45)") == "(1,0 1,1)");
  BOOST_TEST(transformed("skewY(-45)") == "(1,-1 0,1)");
  BOOST_TEST(transformed("scale(1 0)").empty());
}

BOOST_AUTO_TEST_CASE(viewports) {
  const auto fitted = [](const std::string& ratio) {
    return outlines("<svg x='1' width='40' height='20' viewBox='5 5 10 10' preserveAspectRatio='" +
                    ratio + "'><path d='M5 5 15 15'/></svg>");
  };
  BOOST_TEST(fitted("") == "(11,0 31,20)");
  BOOST_TEST(fitted("xMaxYMin meet") == "(21,0 41,20)");
  BOOST_TEST(fitted("xMinYMax slice") == "(1,-20 41,20)");
  BOOST_TEST(fitted("none") == "(1,0 41,20)");
}

BOOST_AUTO_TEST_CASE(instances_are_placed_and_named) {
  const std::string body =
      "<symbol id='s' viewBox='0 0 1 1' width='9' height='4'><line id='l' x2='1'/></symbol>\n"
      "<use href='#s' width='4' x='1' transform='scale(2)'/>\n"
      "<use xmlns:k='http://www.w3.org/1999/xlink' k:href='#l' y='1'/><use href='#%6c'/>";
  BOOST_TEST(outlines(body) == "(2,0 10,0)(0,1 1,1)(0,0 1,0)");
  BOOST_TEST(names(drawing(body)) == "use:3>#l use:4:1>#l use:4:64>#l");
  BOOST_TEST(names(drawing("<line id='a'/>\r\n<line id='a'/>\r<line/>")) == "line:2 line:3 line:4");
}

BOOST_AUTO_TEST_CASE(hidden_elements) {
  BOOST_TEST(
      names(drawing(
          "<defs><line/></defs><g display='none'><line display='inline'/></g>"
          "<g style='fill:red; VISIBILITY : hidden'><line/><line id='a' visibility='visible'/></g>"
          "<switch><foreignObject requiredExtensions='x'/><a><line "
          "id='b'/></a><line/></switch>")) == "#a #b");
}

BOOST_AUTO_TEST_CASE(css_cascades) {
  const Drawing read = drawing(
      "<line class='x off' display='inline'/><line id='a' class='off'/><circle r='1'/>"
      "<line id='b' class='off' style='display:inline'/><line class='gone' style='display:inline'/>"
      "<style><![CDATA[/* } */ #a{display:inline;fill-rule:evenodd} .off,circle{display:none}"
      "line.gone{font:'}';display:none !important}]]></style>");
  BOOST_REQUIRE_EQUAL(names(read), "#a #b");
  BOOST_TEST((read.shapes[0].fill_rule == FillRule::evenodd));
  BOOST_TEST((read.shapes[1].fill_rule == FillRule::nonzero));
  BOOST_TEST(read.warnings.empty());
}

BOOST_AUTO_TEST_CASE(what_is_not_read_is_warned_of_once) {
  const std::vector<std::string> expected{
      "<text> is not read (2 times, first on line 2)", "mask is not applied (line 3)",
      "CSS selectors of siblings, and most pseudo-classes, are not applied (line 4)",
      "<use> of something that is not in this file is not read (line 5)"};
  BOOST_TEST(drawing("<text/><text/>\n<line mask='url(#c)'/>\n<style>g+a{display:none}</style>\n"
                     "<use href='other.svg#a'/>")
                     .warnings == expected,
             boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(namespaces_entities_and_encodings) {
  BOOST_TEST(names(file("<s:svg xmlns:s='http://www.w3.org/2000/svg' xmlns='urn:x'><s:line "
                        "id='a'/><line/></s:svg>")) == "#a");
  const Drawing read = file(
      "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'><!-- <!ENTITY d 'x'> -->\n"
      "<!ENTITY d 'M0 0\nh1'><!ENTITY far SYSTEM 'absent.xml'>]>\n"
      "<svg xmlns='&ns;'><path d='&d;'/>&far;\n<line/></svg>");
  BOOST_TEST(names(read) == "path:4 line:5");
  BOOST_TEST(read.warnings.at(0) == "external entities are not read (line 4)");
  BOOST_TEST(
      names(file("<?xml version='1.0' encoding='ISO-8859-1'?><svg><line id='\xe9'/></svg>")) ==
      "#\u00e9");
}

BOOST_AUTO_TEST_CASE(pages_are_overlaid) {
  const Drawing millimetres = file("<svg width='254mm' viewBox='10 0 254 100'/>");
  const Point mapped = formats::overlay_map(file("<svg/>"), millimetres) * Point{96, 0};
  BOOST_TEST(mapped.x.to_string() == "177/5");
  BOOST_TEST(millimetres.width.value_or(formats::Measure{}).unit == "mm");
}

BOOST_AUTO_TEST_CASE(errors_name_place_and_cause) {
  check_body_error("<path id='p' d='M0'/>", R"(line 2, column 1: <path id="p">: d: offset 2: )");
  check_body_error("<circle r='-1'/>", "r: must not be negative");
  check_body_error("<circle r='1,5'/>", "r: offset 1: expected a unit");
  check_body_error("<circle r='1' r='2'/>", "given twice");
  check_body_error("<polygon points='0 0 1'/>", "points: offset 5: expected a number");
  check_body_error("<g transform='rotate(1 2)'/>", "expected a number for rotate");
  check_body_error("<g transform='skewX(90)'/>", "right angle");
  check_body_error("<g id='g'><use href='#g'/></g>", "cycle");
  check_body_error("<g>", "malformed XML");
  check_error("", "not an SVG file");
  check_error("<html/>", "not an SVG file");
  check_error("\x1f\x8b", "compressed");
}

BOOST_AUTO_TEST_CASE(limits) {
  check_body_error(repeated("<g>", 100'000) + repeated("</g>", 100'000), "256 levels");
  check_body_error("<g transform='" + repeated("rotate(7)", 1000) + "'/>", "4000 digits");
  std::string doubling = "<line id='n0'/>";
  std::string chain = doubling;
  std::string entities = "<!ENTITY e0 'x'>";
  for (int i = 0; i < 300; ++i) {
    if (i < 60)
      doubling += fmt::format("<g id='n{0}'><use href='#n{1}'/><use href='#n{1}'/></g>", i + 1, i);
    chain += fmt::format("<use id='n{}' href='#n{}'/>", i + 1, i);
    entities += fmt::format("<!ENTITY e{0} '&e{1};&e{1};'>", i + 1, i);
  }
  check_body_error(doubling, "1000000 elements");
  check_body_error(chain, "256 levels");
  check_error("<!DOCTYPE svg [" + entities + "]><svg>&e60;</svg>", "16 levels");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
