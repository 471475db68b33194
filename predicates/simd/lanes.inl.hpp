// Four doubles that are worked on at once, in as many registers as the instruction set needs.
//
// Each operation rounds once, as IEEE 754 says, and FMA is used only where its result is exact. So
// every instruction set computes the same bits.
//
// The `.inl.hpp` files are included in order by kernel/filter/simd/routes.cpp, once for each set.

#if defined(TRUECURVE_CHECK_BOUNDS)
namespace hn = shadowed_vectors;
#else
namespace hn = hwy::HWY_NAMESPACE;
#endif

using Tag = hn::CappedTag<double, 4>;
inline constexpr std::size_t per_register = hn::MaxLanes(Tag());
inline constexpr std::size_t registers = 4 / per_register;

using Four = std::array<double, 4>;
/// A set of lanes, one bit each.
using LaneSet = unsigned;
inline constexpr LaneSet all_lanes = 0xf;

struct Lanes {
  hn::Vec<Tag> part[registers];  // NOLINT(*-avoid-c-arrays): std::array drops vector attributes.

  Lanes() = default;
  HWY_INLINE Lanes(double value) {
    for (auto& each : part) each = hn::Set(Tag(), value);
  }
  HWY_INLINE explicit Lanes(const Four& values) {
    for (std::size_t i = 0; i < registers; ++i)
      part[i] = hn::LoadU(Tag(), &values[i * per_register]);
  }
};

HWY_INLINE Four values_of(const Lanes& lanes) {
  Four values;
  for (std::size_t i = 0; i < registers; ++i)
    hn::StoreU(lanes.part[i], Tag(), &values[i * per_register]);
  return values;
}

/// Two pairs side by side. They are joined in registers, as a wide load of two stores would stall.
template <class AnyTag = Tag>
HWY_INLINE Lanes side_by_side(const std::array<double, 2>& low, const std::array<double, 2>& high) {
#if !defined(TRUECURVE_CHECK_BOUNDS) && HWY_TARGET != HWY_SCALAR
  if constexpr (hn::MaxLanes(AnyTag()) == 4) {
    const hn::Half<AnyTag> half;
    Lanes both;
    both.part[0] = hn::Combine(AnyTag(), hn::LoadU(half, high.data()), hn::LoadU(half, low.data()));
    return both;
  }
#endif
  return Lanes({low[0], low[1], high[0], high[1]});
}

/// Lanes 2, 3, 0, 1.
template <class AnyTag = Tag>
HWY_INLINE Lanes swap_halves(const Lanes& lanes) {
  Lanes result;
  for (std::size_t i = 0; i < registers; ++i) result.part[i] = lanes.part[i ^ (registers / 2)];
#if !defined(TRUECURVE_CHECK_BOUNDS) && HWY_TARGET != HWY_SCALAR
  if constexpr (hn::MaxLanes(AnyTag()) == 4)
    result.part[0] = hn::ConcatLowerUpper(AnyTag(), lanes.part[0], lanes.part[0]);
#endif
  return result;
}

/// Lanes 1, 0, 3, 2.
HWY_INLINE Lanes swap_neighbours(const Lanes& lanes) {
  Lanes result;
  for (std::size_t i = 0; i < registers; ++i) {
#if !defined(TRUECURVE_CHECK_BOUNDS) && HWY_TARGET != HWY_SCALAR
    result.part[i] = hn::Reverse2(Tag(), lanes.part[i]);
#else
    result.part[i] = lanes.part[i ^ 1U];
#endif
  }
  return result;
}

#define TRUECURVE_LANEWISE(expression)                                       \
  Lanes result;                                                              \
  for (std::size_t i = 0; i < registers; ++i) result.part[i] = (expression); \
  return result

HWY_INLINE Lanes operator+(const Lanes& a, const Lanes& b) {
  TRUECURVE_LANEWISE(a.part[i] + b.part[i]);
}
HWY_INLINE Lanes operator-(const Lanes& a, const Lanes& b) {
  TRUECURVE_LANEWISE(a.part[i] - b.part[i]);
}
HWY_INLINE Lanes operator*(const Lanes& a, const Lanes& b) {
  TRUECURVE_LANEWISE(a.part[i] * b.part[i]);
}
HWY_INLINE Lanes operator/(const Lanes& a, const Lanes& b) {
  TRUECURVE_LANEWISE(a.part[i] / b.part[i]);
}
HWY_INLINE Lanes operator-(const Lanes& a) { TRUECURVE_LANEWISE(hn::Neg(a.part[i])); }
HWY_INLINE Lanes abs(const Lanes& a) { TRUECURVE_LANEWISE(hn::Abs(a.part[i])); }
HWY_INLINE Lanes sqrt(const Lanes& a) { TRUECURVE_LANEWISE(hn::Sqrt(a.part[i])); }
// Processors differ in what these two make of NaN, so no result may depend on that.
HWY_INLINE Lanes min(const Lanes& a, const Lanes& b) {
  TRUECURVE_LANEWISE(hn::Min(a.part[i], b.part[i]));
}
HWY_INLINE Lanes max(const Lanes& a, const Lanes& b) {
  TRUECURVE_LANEWISE(hn::Max(a.part[i], b.part[i]));
}

HWY_INLINE Lanes if_negative(const Lanes& test, const Lanes& yes, const Lanes& no) {
  TRUECURVE_LANEWISE(
      hn::IfThenElse(hn::Lt(test.part[i], hn::Set(Tag(), 0.0)), yes.part[i], no.part[i]));
}

/// What the rounded `product` of a and b leaves out. It is exact but for underflow and overflow.
HWY_INLINE Lanes product_remainder(const Lanes& a, const Lanes& b, const Lanes& product) {
#if !defined(TRUECURVE_CHECK_BOUNDS) && HWY_NATIVE_FMA && (HWY_ARCH_X86 || HWY_ARCH_ARM_A64)
  TRUECURVE_LANEWISE(hn::MulSub(a.part[i], b.part[i], product.part[i]));
#else
  // Dekker: halves of 26 bits multiply exactly.
  const Lanes a_spread = a * (0x1p27 + 1);
  const Lanes b_spread = b * (0x1p27 + 1);
  const Lanes a_high = a_spread - (a_spread - a);
  const Lanes b_high = b_spread - (b_spread - b);
  const Lanes a_low = a - a_high;
  const Lanes b_low = b - b_high;
  return (((a_high * b_high - product) + a_high * b_low) + a_low * b_high) + a_low * b_low;
#endif
}

#undef TRUECURVE_LANEWISE

/// The lanes in which a < b. None of them holds NaN.
HWY_INLINE LaneSet where_less(const Lanes& a, const Lanes& b) {
  LaneSet set = 0;
  for (std::size_t i = 0; i < registers; ++i) {
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(Tag(), hn::Lt(a.part[i], b.part[i]), bits.data());
    set |= LaneSet{bits[0]} << (i * per_register);
  }
  return set;
}

/// Removes the lowest lane from a set that is not empty, and returns it.
HWY_INLINE int take_lane(LaneSet& set) {
  const int lane = std::countr_zero(set);
  set &= set - 1;
  return lane;
}

HWY_INLINE Lanes safe_bound(const Lanes& bound) { return (bound + underflow_error) * bound_slack; }

#if defined(TRUECURVE_CHECK_BOUNDS)
inline Lanes chosen(const Lanes& guess) { return Lanes(values_of(guess)); }
inline void check_bound(const Lanes& value, const Lanes& bound, LaneSet lanes = all_lanes) {
  while (lanes != 0) {
    const int lane = take_lane(lanes);
    check_bound(value.part[lane], value_of(bound.part[lane]));
  }
}
inline Lanes spread(const Lanes& lanes, int lane) {
  Lanes result;
  for (auto& each : result.part) each = lanes.part[lane];
  return result;
}
#else
/// Marks a guess. Later error bounds treat it as an exact input, however it was computed.
HWY_INLINE Lanes chosen(const Lanes& guess) { return guess; }
HWY_INLINE void check_bound(const Lanes& /*value*/, const Lanes& /*bound*/, LaneSet = all_lanes) {}
/// One lane's value in all four.
HWY_INLINE Lanes spread(const Lanes& lanes, int lane) { return values_of(lanes)[lane]; }
#endif
