// Candidates for the shrinker, where the operands are whole outlines.
#pragma once

#include "tools/oracle/simpler_queries.hpp"

namespace truecurve::tools {

/// One pass of delta debugging over the operands that are paths: it drops subpaths and then runs of
/// pieces, from many at once to one, and goes on from each candidate that is taken. Returns whether
/// any was.
bool offer_simpler_outlines(const std::string& query, const formats::Problem& problem,
                            const Offer& offer);

}  // namespace truecurve::tools
