#pragma once

#include <gmpxx.h>
#include <mpfr.h>

namespace truecurve::referee {

/// Owns an MPFR number.
class BigFloat {
 public:
  BigFloat(const mpq_class& value, mpfr_prec_t bits) {
    mpfr_init2(&value_, bits);
    mpfr_set_q(&value_, value.get_mpq_t(), MPFR_RNDN);
  }
  BigFloat(const BigFloat&) = delete;
  BigFloat(BigFloat&&) = delete;
  BigFloat& operator=(const BigFloat&) = delete;
  BigFloat& operator=(BigFloat&&) = delete;
  ~BigFloat() { mpfr_clear(&value_); }

  operator mpfr_ptr() { return &value_; }

 private:
  __mpfr_struct value_{};
};

}  // namespace truecurve::referee
