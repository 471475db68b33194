// Rounding to 53 bits with no limit on the exponent. Scaling by a power of two then changes
// nothing, so a proof for sizes from 1 to 2 holds for every size. Underflow is not modelled.
@rnd = float<53, ne>;

// scripts/prove reads these from predicates/floating/approx.hpp.
u = ROUNDOFF;
slack = BOUND_SLACK;

// What rounding x leaves out. TwoSum and the remainder of a product give exactly this.
#define LEFT_OUT(x) (-(rnd(x) - (x)))
// The relative error of rounding x.
#define RELATIVE(x) ((rnd(x) - (x)) / (x))
