// The whole public interface. Names in `truecurve::detail` are not part of it.
#pragma once

#include "truecurve/batch.hpp"
#include "truecurve/check.hpp"
#include "truecurve/curve.hpp"
#include "truecurve/curve_point.hpp"
#include "truecurve/error.hpp"
#include "truecurve/intersect.hpp"
#include "truecurve/measure.hpp"
#include "truecurve/number.hpp"
#include "truecurve/options.hpp"
#include "truecurve/path.hpp"
#include "truecurve/path_data.hpp"
#include "truecurve/predicates.hpp"
#include "truecurve/queries.hpp"
#include "truecurve/real.hpp"
#include "truecurve/region.hpp"
#include "truecurve/roots.hpp"
