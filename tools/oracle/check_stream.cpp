#include "tools/oracle/check_stream.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#include "formats/files/input_file.hpp"
#include "formats/files/output_file.hpp"
#include "formats/json/json_lines.hpp"
#include "formats/json/query.hpp"
#include "formats/oracle/check_query.hpp"
#include "tools/common/common_options.hpp"

namespace truecurve::tools {

int check_stream(const CheckArguments& arguments) {
  formats::InputFile input(arguments.file);
  formats::JsonLinesReader lines([&](std::span<char> buffer) { return input.read_some(buffer); });
  std::size_t claims = 0;
  std::size_t plain = 0;
  std::size_t fragile = 0;
  std::size_t refused = 0;
  std::string first_refusal;
  while (const std::optional<formats::TextLine> line = lines.next()) {
    const formats::LimitedWork limited(arguments.limits);
    const formats::CheckAnswer answer = formats::answer_check(
        line->text, line->number, arguments.standard.tolerances, arguments.numbers);
    formats::write_standard_output(answer.json + '\n');
    ++claims;
    if (answer.error && refused++ == 0) first_refusal = answer.error->what();
    if (!answer.verdict.agrees()) {
      ++(std::ranges::all_of(answer.verdict.faults, &Fault::fragile) ? fragile : plain);
    }
  }
  if (plain + fragile > 0) {
    fmt::print(stderr,
               "truecurve: claims: {}; with a plain fault: {}; with only fragile ones: {}\n",
               claims, plain, fragile);
  }
  if (refused > 0) {
    fmt::print(stderr, "truecurve: refused {} of {} claims, first at {}\n", refused, claims,
               first_refusal);
    return exit_bad_input;
  }
  return plain > 0 || (fragile > 0 && arguments.standard.strict) ? exit_disagreed : 0;
}

}  // namespace truecurve::tools
