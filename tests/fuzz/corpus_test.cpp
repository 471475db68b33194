// Runs a harness, without libFuzzer, on the corpus that the command line names.
#include <boost/test/unit_test.hpp>
#include <fstream>
#include <string>
#include <vector>

#include "fuzz/support/harness.hpp"

BOOST_AUTO_TEST_CASE(the_harness_finds_nothing_wrong_in_its_corpus) {
  const auto& suite = boost::unit_test::framework::master_test_suite();
  BOOST_TEST_REQUIRE(suite.argc == 2);
  std::ifstream corpus(suite.argv[1]);
  int count = 0;
  for (std::string line; std::getline(corpus, line);) {
    BOOST_TEST_CHECKPOINT(suite.argv[1] << ':' << ++count);
    BOOST_TEST_REQUIRE(line.size() % 2 == 0);
    BOOST_TEST_REQUIRE(line.find_first_not_of("0123456789abcdef") == std::string::npos);
    std::vector<std::uint8_t> input;
    for (std::size_t i = 0; i < line.size(); i += 2) {
      input.push_back(static_cast<std::uint8_t>(std::stoi(line.substr(i, 2), nullptr, 16)));
    }
    truecurve::fuzz::run_harness(input);
  }
  BOOST_TEST(count > 0, suite.argv[1] << " is missing or empty");
}
