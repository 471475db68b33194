#include "bench/survey.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <system_error>

#include "predicates/floating/rounding_watch.hpp"

namespace truecurve::bench {
namespace {

/// Shared with the child, so that what it has finished outlives a crash. Each record is the
/// seconds, whether the filter settled the case, the number of values, and the values.
struct Log {
  std::size_t used;
  double spent;
  bool is_in_case;
  std::array<double, std::size_t{1} << 25U> records;
};

struct Unmap {
  void operator()(Log* log) const { munmap(log, sizeof(Log)); }
};

std::unique_ptr<Log, Unmap> shared_log() {
  void* memory = mmap(nullptr, sizeof(Log), PROT_READ | PROT_WRITE,
                      MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) throw std::system_error(errno, std::generic_category(), "mmap");
  return std::unique_ptr<Log, Unmap>(static_cast<Log*>(memory));
}

/// Keeps a failing peer from filling the terminal, the disk or the memory.
void confine() {
  const int nowhere = open("/dev/null", O_WRONLY);
  if (nowhere >= 0) {
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
  }
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  const rlimit memory{rlim_t{4} << 30U, rlim_t{4} << 30U};
  setrlimit(RLIMIT_AS, &memory);
}

/// After a fork, the first write to a page copies it. That is no cost of the library being timed.
void own_the_heap() {
  const auto page = static_cast<std::size_t>(getpagesize());
  char* const end = static_cast<char*>(sbrk(0));
  char* start = end - mallinfo2().arena;
  start -= reinterpret_cast<std::uintptr_t>(start) % page;
  madvise(start, end - start, MADV_POPULATE_WRITE);  // If it is refused, the copies are only timed.
}

/// SIGPROF ends the process after so much processor time.
void set_alarm(double seconds) {
  const auto microseconds = static_cast<long>(seconds * 1e6);
  const itimerval alarm{{0, 0}, {microseconds / 1'000'000, microseconds % 1'000'000}};
  setitimer(ITIMER_PROF, &alarm, nullptr);
}

/// An exception ends the process too, as the library's state may no longer be sound.
[[noreturn]] void work(const Run& run, std::size_t first, std::size_t count, Allowance allowance,
                       Log& log) noexcept {
  confine();
  own_the_heap();
  Answer answer;
  for (std::size_t i = first; i < count && log.spent < allowance.all; ++i) {
    set_alarm(allowance.each);
    log.is_in_case = true;
    const detail::RoundingWatch rounding;
    const double seconds = time_case(run, i, answer);
    const bool by_filter = answer.by_filter && !rounding.needed_big_numbers();
    if (3 + answer.values.size() > log.records.size() - log.used) _exit(EXIT_FAILURE);
    auto* next = std::ranges::copy(std::array{seconds, by_filter ? 1.0 : 0.0,
                                              static_cast<double>(answer.values.size())},
                                   &log.records[log.used])
                     .out;
    log.used = std::ranges::copy(answer.values, next).out - log.records.data();
    log.is_in_case = false;
    log.spent += std::max(seconds, processor_seconds() - answer.started);
  }
  _exit(EXIT_SUCCESS);
}

}  // namespace

double time_case(const Run& run, std::size_t index, Answer& answer) {
  answer.seconds.reset();
  answer.started = processor_seconds();
  run({&index, 1}, answer);
  return answer.seconds.value_or(processor_seconds() - answer.started);
}

std::vector<CaseResult> survey(const Run& run, std::size_t count, Allowance allowance) {
  constexpr double restart_seconds = 0.005;
  const auto log = shared_log();
  std::vector<CaseResult> results;
  while (results.size() < count && log->spent < allowance.all) {
    log->used = 0;
    log->is_in_case = false;
    const pid_t child = fork();
    if (child == 0) work(run, results.size(), count, allowance, *log);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child) {
      throw std::system_error(errno, std::generic_category(), "fork");
    }
    for (std::span rest(log->records.data(), log->used); !rest.empty();) {
      const std::span values = rest.subspan(3, static_cast<std::size_t>(rest[2]));
      results.push_back({.seconds = rest[0],
                         .by_filter = rest[1] != 0,
                         .values = {values.begin(), values.end()}});
      rest = rest.subspan(3 + values.size());
    }
    if (log->is_in_case) {
      const bool timed_out = WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF;
      results.push_back({.outcome = timed_out ? Outcome::timed_out : Outcome::failed});
      log->spent += timed_out ? allowance.each : restart_seconds;
    } else {
      log->spent += restart_seconds;
    }
  }
  return results;
}

}  // namespace truecurve::bench
