#include "tools/query/query_stream.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/files/input_file.hpp"
#include "formats/files/output_file.hpp"
#include "formats/json/json_lines.hpp"
#include "formats/json/query.hpp"
#include "predicates/floating/rounding_watch.hpp"
#include "tools/common/ordered_pool.hpp"

namespace truecurve::tools {
namespace {

/// Consecutive queries, in one buffer.
class Batch {
 public:
  static constexpr std::size_t usual_bytes = std::size_t{64} << 10U;

  void add(const formats::TextLine& line) {
    if (lines_.empty()) text_.reserve(usual_bytes);
    lines_.push_back({.offset = text_.size(), .size = line.text.size(), .number = line.number});
    text_ += line.text;
  }

  [[nodiscard]] std::size_t size() const { return lines_.size(); }
  [[nodiscard]] std::size_t bytes() const { return text_.size(); }
  [[nodiscard]] formats::TextLine operator[](std::size_t i) const {
    return {.text = std::string_view(text_).substr(lines_[i].offset, lines_[i].size),
            .number = lines_[i].number};
  }

 private:
  struct Line {
    std::size_t offset;
    std::size_t size;
    std::size_t number;
  };

  std::string text_;
  std::vector<Line> lines_;
};

class Tally {
 public:
  void add(const formats::QueryAnswer& answer, bool rounded_by_big_numbers) {
    ++queries_;
    if (!answer.error) {
      stages_.add(answer.stage, rounded_by_big_numbers);
    } else if (refused_++ == 0) {
      first_refusal_ = answer.error->what();
    }
  }

  void add(const Tally& later) {
    if (refused_ == 0) first_refusal_ = later.first_refusal_;
    stages_.add(later.stages_);
    queries_ += later.queries_;
    refused_ += later.refused_;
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

struct Answers {
  std::string text;
  Tally tally;
};

}  // namespace

int answer_query_stream(const std::string& path, const CommonOptions& options, std::size_t jobs) {
  const formats::QueryOptions query_options{.kernel = options.kernel,
                                            .detail = options.detail,
                                            .numbers = options.numbers,
                                            .limits = options.limits};
  formats::InputFile input(path);
  Tally tally;
  OrderedPool<Answers> pool(jobs, [&](const Answers& answers) {
    formats::write_standard_output(answers.text);
    tally.add(answers.tally);
  });

  Batch batch;
  const auto submit = [&] {
    const std::size_t count = batch.size();
    const bool holds_long_line = batch.bytes() > 2 * Batch::usual_bytes;
    pool.add(count, [&, lines = std::exchange(batch, {})](std::size_t i, Answers& answers) {
      const detail::RoundingWatch rounding;
      const auto answer = formats::answer_query(lines[i].text, lines[i].number, query_options);
      answers.text.append(answer.json).push_back('\n');
      answers.tally.add(answer, rounding.needed_big_numbers());
    });
    if (holds_long_line) pool.drain(jobs);
  };
  const auto submit_then_read = [&](std::span<char> buffer) {
    submit();
    if (!input.is_ready()) pool.drain();  // The other side may be waiting for the answers.
    try {
      return input.read_some(buffer);
    } catch (const Error&) {
      pool.drain();  // Answer the queries read before the failure.
      throw;
    }
  };
  formats::JsonLinesReader lines(submit_then_read);
  while (const std::optional<formats::TextLine> line = lines.next()) batch.add(*line);
  submit();
  pool.drain();
  return tally.report(options.stats);
}

}  // namespace truecurve::tools
