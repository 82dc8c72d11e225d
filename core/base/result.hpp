#pragma once

#include <string>
#include <utility>
#include <variant>

namespace sudoku::inline base {

// A whole sentence for the user, naming the cause and the place.
struct Error {
  std::string message;
};

// A value or an error. The core throws nothing, because the WebAssembly build has no exceptions.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(T value) : content_(std::move(value)) {}
  Result(Error error) : content_(std::move(error)) {}

  explicit operator bool() const { return content_.index() == 0; }
  T& operator*() { return *std::get_if<0>(&content_); }
  const T& operator*() const { return *std::get_if<0>(&content_); }
  T* operator->() { return std::get_if<0>(&content_); }
  const T* operator->() const { return std::get_if<0>(&content_); }
  const Error& error() const { return *std::get_if<1>(&content_); }

 private:
  std::variant<T, Error> content_;
};

}  // namespace sudoku::inline base
