#include "formats/text/line_reader.hpp"

#include <utility>

namespace truecurve::formats {

LineReader::LineReader(Source source, std::size_t kept_bytes)
    : source_(std::move(source)), kept_bytes_(kept_bytes), chunk_(std::size_t{64} << 10U) {}

std::optional<TextLine> LineReader::next() {
  line_.clear();
  bool terminated = false;
  while (!terminated && fill()) {
    const std::string_view unread = std::string_view(decoded_).substr(consumed_);
    if (std::exchange(after_carriage_return_, false) && unread.front() == '\n') {
      ++consumed_;
      continue;
    }
    std::string_view part = unread.substr(0, unread.find('\n'));
    part = part.substr(0, part.find('\r'));
    line_ += part.substr(0, kept_bytes_ - line_.size());
    consumed_ += part.size();
    terminated = part.size() < unread.size();
    if (terminated) after_carriage_return_ = decoded_[consumed_++] == '\r';
  }
  if (!terminated && line_.empty()) return std::nullopt;
  return TextLine{.text = line_, .number = ++line_count_};
}

bool LineReader::fill() {
  while (consumed_ == decoded_.size()) {
    if (ended_) return false;
    decoded_.clear();
    consumed_ = 0;
    const std::size_t count = source_(chunk_);
    ended_ = count == 0;
    if (ended_) {
      decoder_.finish(decoded_);
    } else {
      decoder_.feed({chunk_.data(), count}, decoded_);
    }
  }
  return true;
}

}  // namespace truecurve::formats
