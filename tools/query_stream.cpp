#include "tools/query_stream.hpp"

#include <fmt/core.h>

#include <chrono>
#include <cstdio>
#include <optional>
#include <string_view>
#include <utility>

#include "formats/json/query.hpp"
#include "formats/text/input_file.hpp"
#include "formats/text/line_reader.hpp"
#include "formats/text/output_file.hpp"

namespace truecurve::tools {
namespace {

/// Gathers quick answers into few writes, and lets slow ones out as they come.
class AnswerBuffer {
 public:
  void add(std::string_view answer) {
    text_ += answer;
    text_ += '\n';
    if (text_.size() >= most_bytes || Clock::now() - flushed_at_ >= longest_wait) flush();
  }

  void flush() {
    formats::write_standard_output(std::exchange(text_, {}));
    flushed_at_ = Clock::now();
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::size_t most_bytes = std::size_t{64} << 10U;
  static constexpr std::chrono::milliseconds longest_wait{100};

  std::string text_;
  Clock::time_point flushed_at_ = Clock::now();
};

class Tally {
 public:
  void add(const formats::QueryAnswer& answer) {
    ++queries_;
    if (!answer.error) {
      stages_.add(answer.stage);
    } else if (refused_++ == 0) {
      first_refusal_ = answer.error->what();
    }
  }

  /// Reports on standard error, and returns the exit status.
  [[nodiscard]] int report(bool stats) const {
    if (stats) stages_.print();
    if (refused_ == 0) return 0;
    fmt::print(stderr, "truecurve: refused {} of {} queries, first at {}\n", refused_, queries_,
               first_refusal_);
    return exit_bad_input;
  }

 private:
  StageCounts stages_;
  std::size_t queries_ = 0;
  std::size_t refused_ = 0;
  std::string first_refusal_;
};

bool is_blank(std::string_view line) {
  return line.size() <= formats::max_query_bytes &&
         line.find_first_not_of(" \t") == std::string_view::npos;
}

}  // namespace

int answer_query_stream(const std::string& path, const CommonOptions& options) {
  const formats::QueryOptions query_options{
      .kernel = options.kernel, .detail = options.detail, .numbers = options.numbers};
  formats::InputFile input(path);
  AnswerBuffer output;
  const auto flush_then_read = [&](std::span<char> buffer) {
    output.flush();
    return input.read_some(buffer);
  };
  // One byte past the limit is enough for a long line to be refused.
  formats::LineReader lines(flush_then_read, formats::max_query_bytes + 1);

  Tally tally;
  try {
    while (const std::optional<formats::TextLine> line = lines.next()) {
      if (is_blank(line->text)) continue;
      const auto answer = formats::answer_query(line->text, line->number, query_options);
      output.add(answer.json);
      tally.add(answer);
    }
  } catch (...) {
    output.flush();  // The answers so far are still good.
    throw;
  }
  output.flush();
  return tally.report(options.stats);
}

}  // namespace truecurve::tools
