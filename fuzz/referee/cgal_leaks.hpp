// CGAL's curve analyses and their status lines hold counted references to each other, and so are
// never freed. The leak checker is told of those calls alone.
#pragma once

#if defined(__SANITIZE_ADDRESS__)
#define TRUECURVE_CHECKS_LEAKS
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define TRUECURVE_CHECKS_LEAKS
#endif
#endif

#if defined(TRUECURVE_CHECKS_LEAKS)
#include <sanitizer/lsan_interface.h>
#endif

namespace truecurve::referee {

template <class Call>
auto excusing_leaks(const Call& call) {
#if defined(TRUECURVE_CHECKS_LEAKS)
  const __lsan::ScopedDisabler disabler;
#endif
  return call();
}

}  // namespace truecurve::referee
