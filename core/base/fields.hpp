#pragma once

#include <string_view>
#include <tuple>

// Lists a plain struct's fields, so that it can cross into JavaScript and back (web/worker/plain.hpp).
#define PLAIN_FIELDS(...)                                       \
  static constexpr std::string_view kFieldNames = #__VA_ARGS__; \
  auto fields() { return std::tie(__VA_ARGS__); }               \
  auto fields() const { return std::tie(__VA_ARGS__); }
