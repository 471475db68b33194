#pragma once

#include "truecurve/detail/contact_record.hpp"

namespace truecurve::detail {

/// For a contact whose solution is exact. Remembers each parameter that is known to be rational,
/// unless it stands for an angle, and the point if either is. A query that skipped the filter is
/// left to the general algebra, against which this is checked.
void round_rationals(const ContactRecord& record);

}  // namespace truecurve::detail
