#include <iostream>
#include <truecurve/truecurve.hpp>

int main() {
  const truecurve::Bezier arch({0, 0}, {1, 5}, {4, 4}, {6, 0});
  const truecurve::Circle hole({3, 2}, 1.5);
  for (const auto& hit : truecurve::intersect(arch, hole).points()) {
    std::cout << hit.point().x << ' ' << hit.point().y << " s=" << hit.exact_s().to_decimal(30)
              << '\n';
  }
}
