// Runs the built truecurve command.
#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "tests/formats/scratch_directory.hpp"

namespace truecurve::testing {

struct CommandResult {
  int status = 0;  ///< The exit status, or 128 plus the signal that ended it.
  std::string out;
  std::string err;
};

/// Runs to the end, with `input` on standard input. Given `out_path`, standard output goes there.
CommandResult run_command(const std::vector<std::string>& arguments, std::string_view input = {},
                          const std::string& out_path = {});

/// The command behind a pair of pipes.
class CoProcess {
 public:
  explicit CoProcess(const std::vector<std::string>& arguments);
  CoProcess(const CoProcess&) = delete;
  CoProcess& operator=(const CoProcess&) = delete;
  ~CoProcess();

  void send(std::string_view bytes) const;
  /// Waits for a line, and returns it without its ending.
  [[nodiscard]] std::string receive_line() const;
  void stop_listening();
  /// Ends its input and waits for it. The result has no `out`.
  CommandResult finish();

 private:
  ScratchDirectory scratch_;
  int input_ = -1;
  int output_ = -1;
  pid_t process_ = -1;
};

}  // namespace truecurve::testing
