#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace truecurve::tools {

/// On standard error: a line that is rewritten on a terminal, or a new one now and then in a log.
class AuditProgress {
 public:
  explicit AuditProgress(std::size_t total);
  AuditProgress(const AuditProgress&) = delete;
  AuditProgress& operator=(const AuditProgress&) = delete;
  ~AuditProgress() { erase(); }

  void update(std::size_t done, std::size_t faulty);
  /// Prints a line that stays.
  void say(const std::string& message) const;

 private:
  using Clock = std::chrono::steady_clock;

  void erase() const;

  std::size_t total_;
  bool on_terminal_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point shown_ = start_;
};

}  // namespace truecurve::tools
