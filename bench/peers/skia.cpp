// Skia PathOps comes only as a Python package, so skia_union.py runs it and keeps the time.
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "bench/peers/peers.hpp"

namespace truecurve::bench {
namespace {

/// It lives as long as this process, which ends if the script does.
class Script {
 public:
  Script() {
    std::array<int, 2> in{};
    std::array<int, 2> out{};
    if (pipe(in.data()) == 0 && pipe(out.data()) == 0) process_ = fork();
    if (process_ < 0) throw std::runtime_error("cannot start Python");
    if (process_ == 0) {
      dup2(in[0], STDIN_FILENO);
      dup2(out[1], STDOUT_FILENO);
      close(in[1]);
      execl(TRUECURVE_SKIA_PYTHON, TRUECURVE_SKIA_PYTHON, TRUECURVE_SKIA_SCRIPT, nullptr);
      _exit(EXIT_FAILURE);
    }
    close(in[0]);
    close(out[1]);
    requests_ = fdopen(in[1], "w");
    replies_ = fdopen(out[0], "r");
  }

  void send(const std::vector<double>& values) const {
    const auto size = static_cast<double>(values.size());
    std::fwrite(&size, sizeof size, 1, requests_);
    std::fwrite(values.data(), sizeof size, values.size(), requests_);
    if (std::fflush(requests_) != 0) share_its_fate();
  }

  [[nodiscard]] std::vector<double> receive() const {
    double size = 0;
    if (std::fread(&size, sizeof size, 1, replies_) != 1) share_its_fate();
    std::vector<double> values(static_cast<std::size_t>(size));
    if (std::fread(values.data(), sizeof size, values.size(), replies_) != values.size())
      share_its_fate();
    return values;
  }

 private:
  [[noreturn]] void share_its_fate() const {
    int status = 0;
    waitpid(process_, &status, 0);
    if (WIFSIGNALED(status)) std::raise(WTERMSIG(status));
    _exit(EXIT_FAILURE);
  }

  pid_t process_ = -1;
  std::FILE* requests_ = nullptr;
  std::FILE* replies_ = nullptr;
};

void skia_union(const IconPair& pair, Answer& answer) {
  static const Script script;
  itimerval limit{};
  getitimer(ITIMER_PROF, &limit);
  script.send({static_cast<double>(limit.it_value.tv_sec) +
               (1e-6 * static_cast<double>(limit.it_value.tv_usec))});
  script.send(pair.a.outline);
  script.send(pair.b.outline);
  answer.seconds = script.receive().at(0);
  answer.values = script.receive();
}

}  // namespace

Contender skia_peer() { return {.name = "skia", .can_stream = false, .unite = skia_union}; }

}  // namespace truecurve::bench
