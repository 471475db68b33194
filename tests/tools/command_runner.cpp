#include "tests/tools/command_runner.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

namespace truecurve::testing {
namespace {

template <class Result>
Result checked(Result result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

int open_file(const std::string& path, int flags) {
  return checked(::open(path.c_str(), flags | O_CLOEXEC, 0600));
}

void close_once(int& descriptor) {
  if (descriptor >= 0) ::close(std::exchange(descriptor, -1));
}

/// Hands `streams` over to the command, as its standard input, output and error.
pid_t start(std::vector<std::string> arguments, std::array<int, 3> streams) {
  arguments.insert(arguments.begin(), TRUECURVE_COMMAND);
  std::vector<char*> argv(arguments.size() + 1, nullptr);
  for (std::size_t i = 0; i < arguments.size(); ++i) argv[i] = arguments[i].data();

  const pid_t process = checked(::fork());
  if (process == 0) {
    std::signal(SIGPIPE, SIG_IGN);  // As some runtimes leave it for their children.
    int target = STDIN_FILENO;
    for (const int stream : streams) ::dup2(stream, target++);
    ::execv(TRUECURVE_COMMAND, argv.data());
    ::_exit(127);
  }
  for (const int stream : streams) ::close(stream);
  return process;
}

int wait_for(pid_t process) {
  int status = 0;
  checked(::waitpid(process, &status, 0));
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace

CommandResult run_command(const std::vector<std::string>& arguments, std::string_view input,
                          const std::string& out_path) {
  const ScratchDirectory scratch;
  const int status = wait_for(
      start(arguments, {open_file(scratch.write("in", input), O_RDONLY),
                        open_file(out_path.empty() ? scratch.write("out", "") : out_path, O_WRONLY),
                        open_file(scratch.write("err", ""), O_WRONLY)}));
  return {.status = status, .out = scratch.read("out"), .err = scratch.read("err")};
}

CoProcess::CoProcess(const std::vector<std::string>& arguments) {
  std::array<int, 2> in{};
  std::array<int, 2> out{};
  checked(::pipe2(in.data(), O_CLOEXEC));
  checked(::pipe2(out.data(), O_CLOEXEC));
  input_ = in[1];
  output_ = out[0];
  process_ = start(arguments, {in[0], out[1], open_file(scratch_.write("err", ""), O_WRONLY)});
}

CoProcess::~CoProcess() {
  close_once(input_);
  close_once(output_);
  if (process_ > 0) ::waitpid(process_, nullptr, 0);
}

void CoProcess::send(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = checked(::write(input_, bytes.data(), bytes.size()));
    bytes.remove_prefix(static_cast<std::size_t>(count));
  }
}

std::string CoProcess::receive_line() const {
  std::string line;
  for (char c = 0; checked(::read(output_, &c, 1)) == 1 && c != '\n';) line += c;
  return line;
}

void CoProcess::stop_listening() { close_once(output_); }

CommandResult CoProcess::finish() {
  close_once(input_);
  const int status = wait_for(std::exchange(process_, -1));
  return {.status = status, .out = {}, .err = scratch_.read("err")};
}

}  // namespace truecurve::testing
