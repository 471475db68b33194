#include "fuzz/queries/judging.hpp"

#include <array>
#include <stdexcept>

#include "fuzz/referee/queries/values.hpp"

namespace truecurve::fuzz {
namespace {

struct DescribedRoot {
  referee::Polynomial polynomial;
  referee::Root root;
};

DescribedRoot root_described_by(const Real& real) {
  const Algebraic claim = real.to_algebraic().value();
  referee::Polynomial polynomial;
  for (const Number& term : claim.polynomial) polynomial.emplace_back(term.to_string());
  const auto roots =
      referee::real_roots(polynomial, {from_kernel(claim.lower), from_kernel(claim.upper)});
  require(roots.size() == 1, "an interval that isolates a root");
  return {polynomial, roots[0].root};
}

}  // namespace

void judge(const Choices& choices, std::string_view op, const std::string& members,
           const std::function<void()>& check) {
  if (!is_new(choices.fingerprint())) return;
  check_case([&] { return R"({"op":")" + std::string(op) + '"' + members + '}'; }, check);
  tally(op);
}

std::string member(std::string_view name, const std::string& json) {
  return ",\"" + std::string(name) + "\":" + json;
}

void from_each_stage(const std::function<void(const Options&)>& check) {
  constexpr std::array names{"filter", "interval", "exact"};
  for (const Stage stage : {Stage::filter, Stage::interval, Stage::exact}) {
    try {
      check({stage});
    } catch (const std::exception& error) {
      throw std::logic_error(error.what() + std::string(", from the stage ") +
                             names.at(static_cast<std::size_t>(stage)));
    }
  }
}

void require_refusal(const std::function<void()>& call, std::string_view what) {
  try {
    call();
  } catch (const Error& error) {
    require(error.code() == ErrorCode::invalid_argument, "the code invalid_argument");
    return;
  }
  require(false, "a refusal of " + std::string(what));
}

void require_real(const referee::Value& truth, const Real& claimed, std::string_view what) {
  require(rounds_to(truth, claimed.to_double()), std::string(what) + " to be correctly rounded");
  require(is_exactly(truth, claimed.to_algebraic().value()), std::string(what) + " to be exact");
}

void require_square_root(const referee::Root& square, int sign, const Real& claimed,
                         std::string_view what) {
  const double rounded = claimed.to_double();
  const auto [polynomial, root] = root_described_by(claimed);
  require(compare(root, 0) == sign &&
              compare(referee::root_of({{{0, 0, 1}}, root}, polynomial), square) == 0,
          std::string(what) + " to be exact");
  require(rounds_to({{}, root}, rounded), std::string(what) + " to be correctly rounded");
}

referee::Root certified(const referee::Value& truth, const Real& claimed) {
  require_real(truth, claimed, "a coordinate");
  return root_described_by(claimed).root;
}

void require_place(const referee::Outline& outline, const referee::Place& truth,
                   const CurvePoint& claimed) {
  const referee::Span& span = outline[truth.span];
  require(claimed.piece() == span.piece, "the true piece");
  require(parameter_rounds_to(span, truth.at, claimed.s()), "a correctly rounded parameter");
  require(rounds_to({span.x, truth.at}, claimed.point().x) &&
              rounds_to({span.y, truth.at}, claimed.point().y),
          "a correctly rounded point");
  require(parameter_is_exactly(span, truth.at, claimed.exact_s()), "the true exact parameter");
}

void require_places(const referee::Outline& outline, const std::vector<referee::Place>& truth,
                    std::span<const CurvePoint> claimed) {
  require(claimed.size() == truth.size(), std::to_string(truth.size()) + " places");
  for (std::size_t i = 0; i < truth.size(); ++i) require_place(outline, truth[i], claimed[i]);
}

void require_contact(const referee::Outline& a, const referee::Outline& b,
                     const referee::Contact& truth, const Contact& claimed) {
  constexpr std::array kinds{ContactKind::cross, ContactKind::touch, ContactKind::end};
  const CurvePoint on_a = claimed.on_a();
  const CurvePoint on_b = claimed.on_b();
  require_place(a, truth.where.on_a, on_a);
  require_place(b, truth.where.on_b, on_b);
  require(claimed.s() == on_a.s() && claimed.t() == on_b.s() && claimed.point() == on_a.point() &&
              claimed.a_piece() == on_a.piece() && claimed.b_piece() == on_b.piece(),
          "a contact to agree with its places");
  require(claimed.multiplicity() == truth.multiplicity, "the true multiplicity");
  require(claimed.kind() == kinds.at(static_cast<std::size_t>(truth.kind)), "the true kind");
}

}  // namespace truecurve::fuzz
