// The whole public interface. Names in `truecurve::detail` are not part of it.
#pragma once

#include "truecurve/curve.hpp"
#include "truecurve/error.hpp"
#include "truecurve/intersect.hpp"
#include "truecurve/number.hpp"
#include "truecurve/path.hpp"
#include "truecurve/real.hpp"
