#pragma once

#include <boost/test/unit_test.hpp>
#include <string>

namespace truecurve::testing {

inline const std::string x_axis = R"({"type":"line","points":[[0,0],[1,0]]})";

/// `members` come first, and end in a comma.
inline std::string intersect_query(const std::string& a, const std::string& b = x_axis,
                                   const std::string& members = "") {
  return "{" + members + R"("op":"intersect","a":)" + a + R"(,"b":)" + b + "}";
}

/// An upright segment that crosses the x axis at `x`, which is given as JSON.
inline std::string upright_at(const std::string& x) {
  return R"({"type":"segment","points":[[)" + x + ",-1],[" + x + ",1]]}";
}

inline boost::test_tools::assertion_result contains(const std::string& text,
                                                    const std::string& part) {
  boost::test_tools::assertion_result result(text.find(part) != std::string::npos);
  result.message() << text.substr(0, 1000) << " lacks " << part;
  return result;
}

}  // namespace truecurve::testing

#define CHECK_CONTAINS(text, part) BOOST_CHECK(::truecurve::testing::contains(text, part))
