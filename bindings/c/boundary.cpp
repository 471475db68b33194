#include "bindings/c/boundary.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <new>

namespace truecurve::c {
namespace {

/// Fixed, so that reporting a failure cannot fail.
thread_local std::array<char, 1024> last_error{};

truecurve_status failure(truecurve_status status, const char* message) noexcept {
  std::snprintf(last_error.data(), last_error.size(), "%s", message);
  return status;
}

truecurve_status status_of(ErrorCode code) {
  switch (code) {
    case ErrorCode::invalid_number:
      return TRUECURVE_INVALID_NUMBER;
    case ErrorCode::invalid_curve:
      return TRUECURVE_INVALID_CURVE;
    case ErrorCode::invalid_argument:
      return TRUECURVE_INVALID_ARGUMENT;
    case ErrorCode::syntax:
      return TRUECURVE_SYNTAX;
    case ErrorCode::limit_exceeded:
      return TRUECURVE_LIMIT_EXCEEDED;
    case ErrorCode::cancelled:
      return TRUECURVE_CANCELLED;
    case ErrorCode::io:  // The library opens no file.
      break;
  }
  return TRUECURVE_INTERNAL;
}

}  // namespace

truecurve_status status_of_current_exception() noexcept {
  try {
    throw;
  } catch (const Error& error) {
    return failure(status_of(error.code()), error.what());
  } catch (const std::bad_alloc&) {
    return failure(TRUECURVE_OUT_OF_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return failure(TRUECURVE_INTERNAL, error.what());
  } catch (...) {
    return failure(TRUECURVE_INTERNAL, "an unknown exception");
  }
}

void refuse(const std::string& cause) { throw Error(ErrorCode::invalid_argument, cause); }

std::optional<Number> distance_from(double value, const std::string& name) {
  if (value == 0) return std::nullopt;
  if (!(value > 0) || std::isinf(value)) refuse(name + " must be positive and finite, or 0");
  return value;
}

char* string_from(std::string_view text) {
  char* copy = new char[text.size() + 1];
  copy[text.copy(copy, text.size())] = '\0';
  return copy;
}

}  // namespace truecurve::c

const char* truecurve_version() { return TRUECURVE_VERSION; }
const char* truecurve_last_error() { return truecurve::c::last_error.data(); }
void truecurve_string_free(char* text) { delete[] text; }

const char* truecurve_status_message(truecurve_status status) {
  constexpr std::array messages{
      "ok",           "invalid number", "invalid curve", "invalid argument",
      "syntax error", "limit exceeded", "out of memory", "internal error",
      "cancelled"};
  const auto index = static_cast<std::size_t>(status);
  return index < messages.size() ? messages[index] : "unknown status";
}
