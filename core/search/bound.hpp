#pragma once

#include <concepts>

namespace sudoku::search {

// A plain function, or a member function with its object. Unlike a std::function it can be a constant, so
// the table of a built-in method costs no code to set up.
template <class Return, class... Parameters>
class Bound {
 public:
  using Plain = Return (*)(Parameters...);

  constexpr Bound() = default;
  constexpr Bound(Plain function) : plain_(function) {}
  constexpr Bound(std::convertible_to<Plain> auto lambda) : plain_(lambda) {}

  // The object must outlive the result.
  template <auto kMember, class Object>
  static Bound to(const Object& object) {
    Bound bound;
    bound.object_ = &object;
    bound.member_ = [](const void* self, Parameters... arguments) {
      return (static_cast<const Object*>(self)->*kMember)(arguments...);
    };
    return bound;
  }

  Return operator()(Parameters... arguments) const {
    return object_ != nullptr ? member_(object_, arguments...) : plain_(arguments...);
  }

 private:
  Plain plain_ = nullptr;
  const void* object_ = nullptr;
  Return (*member_)(const void*, Parameters...) = nullptr;
};

}  // namespace sudoku::search
