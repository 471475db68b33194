#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "truecurve/curve.hpp"
#include "truecurve/curve_point.hpp"
#include "truecurve/detail/contact_record.hpp"
#include "truecurve/detail/small_list.hpp"
#include "truecurve/options.hpp"
#include "truecurve/real.hpp"

namespace truecurve {

enum class ContactKind {
  cross,  ///< `a` passes from one side of `b` to the other.
  touch,  ///< `a` stays on one side of `b`.
  end,    ///< The contact is at an end of either curve.
};

/// An isolated solution of a(s) = b(t). It owns what it needs, so it may outlive the curves and
/// the result that it came from, and several threads may read it at once.
class TRUECURVE_API Contact {
 public:
  /// The parameters and the point, correctly rounded.
  [[nodiscard]] double s() const { return rounded(0); }
  [[nodiscard]] double t() const { return rounded(1); }
  [[nodiscard]] RoundedPoint point() const { return {rounded(2), rounded(3)}; }

  [[nodiscard]] ContactKind kind() const noexcept { return kind_; }
  /// 1 where the derivatives are independent, 2 for ordinary tangency, and so on. Nothing where it
  /// is not finite. At a joint of a path, the greatest over the pieces that meet there.
  [[nodiscard]] std::optional<int> multiplicity() const;

  /// Which piece of a path the parameter belongs to; 0 for any other curve. A contact at a joint
  /// is given to the piece that starts there.
  [[nodiscard]] std::size_t a_piece() const;
  [[nodiscard]] std::size_t b_piece() const;

  /// Proved bounds on the parameters. Unless the parameter is an angle on an arc, they are free.
  [[nodiscard]] Enclosure s_enclosure() const;
  [[nodiscard]] Enclosure t_enclosure() const;

  [[nodiscard]] Real exact_s() const;
  [[nodiscard]] Real exact_t() const;
  [[nodiscard]] Real exact_x() const;
  [[nodiscard]] Real exact_y() const;

  /// The contact as a place on either curve, for the predicates.
  [[nodiscard]] CurvePoint on_a() const;
  [[nodiscard]] CurvePoint on_b() const;

 private:
  friend detail::Access;
  Contact(const Curve& a, const Curve& b, detail::Solution solution, ContactKind kind)
      : record_(a, b, std::move(solution)), kind_(kind) {}
  Contact(const Curve& a, const Curve& b, const detail::Place& on_a, const detail::Place& on_b,
          int multiplicity, ContactKind kind, const std::array<double, 4>& values)
      : record_(a, b, on_a, on_b, multiplicity, values), kind_(kind) {}

  [[nodiscard]] double rounded(std::size_t index) const {
    const std::uint64_t bits = record_.rounded[index].load();
    return bits != detail::Memo::empty ? std::bit_cast<double>(bits) : work_out_rounded(index);
  }
  [[nodiscard]] double work_out_rounded(std::size_t index) const;

  detail::ContactRecord record_;
  ContactKind kind_;
};

/// A maximal shared stretch along which both parameters run one way. Each pair below holds the
/// value at its start, then at its end, in the order of `a`.
class TRUECURVE_API Overlap {
 public:
  [[nodiscard]] std::array<double, 2> s() const;
  [[nodiscard]] std::array<double, 2> t() const;
  /// Whether the two curves travel the stretch in the same direction.
  [[nodiscard]] bool same_direction() const noexcept { return same_direction_; }
  [[nodiscard]] std::size_t a_piece() const noexcept { return a_piece_; }
  [[nodiscard]] std::size_t b_piece() const noexcept { return b_piece_; }

  [[nodiscard]] std::array<Real, 2> exact_s() const { return s_; }
  [[nodiscard]] std::array<Real, 2> exact_t() const { return t_; }

 private:
  friend detail::Access;
  Overlap(std::array<Real, 2> s, std::array<Real, 2> t, std::size_t a_piece, std::size_t b_piece,
          bool same_direction)
      : s_(std::move(s)),
        t_(std::move(t)),
        a_piece_(a_piece),
        b_piece_(b_piece),
        same_direction_(same_direction) {}

  std::array<Real, 2> s_;
  std::array<Real, 2> t_;
  std::size_t a_piece_;
  std::size_t b_piece_;
  bool same_direction_;
};

/// A contiguous range with `begin`, `end`, `size`, `empty`, `front`, `back` and `[]`.
using Contacts = detail::SmallList<Contact, 9>;

class TRUECURVE_API Intersections {
 public:
  /// In order along `a`, then along `b`. The ends of overlaps are not repeated here.
  [[nodiscard]] const Contacts& points() const& noexcept { return points_; }
  [[nodiscard]] const std::vector<Overlap>& overlaps() const& noexcept { return overlaps_; }
  // By value from a temporary, so that `for (auto& hit : intersect(a, b).points())` is safe.
  [[nodiscard]] Contacts points() && noexcept { return std::move(points_); }
  [[nodiscard]] std::vector<Overlap> overlaps() && noexcept { return std::move(overlaps_); }

  [[nodiscard]] bool empty() const noexcept { return points_.empty() && overlaps_.empty(); }
  /// The last stage that the count, order and kinds needed.
  [[nodiscard]] Stage stage() const noexcept { return stage_; }

 private:
  friend detail::Access;

  Contacts points_;
  std::vector<Overlap> overlaps_;
  Stage stage_ = Stage::filter;
};

/// Every point and every stretch that the two curves share.
TRUECURVE_API Intersections intersect(const Curve& a, const Curve& b, const Options& options = {});

}  // namespace truecurve
