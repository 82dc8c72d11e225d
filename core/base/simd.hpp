#pragma once

#include <cstdint>
#include <cstring>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__AVX2__)
#include <immintrin.h>
#elif defined(__SSE4_1__)
#include <smmintrin.h>
#elif defined(__SSSE3__)
#include <tmmintrin.h>
#endif

// Vector code is written with the compiler's vector extensions. This file holds the few operations
// that they cannot express, each with a plain loop for other processors.
namespace sudoku::inline base::simd {

using Bytes = std::uint8_t __attribute__((vector_size(16)));
using Words = std::uint32_t __attribute__((vector_size(16)));

template <class Vector>
inline Vector load(const void* from) {
  Vector vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <class Vector>
inline void store(void* to, Vector vector) {
  std::memcpy(to, &vector, sizeof vector);
}

// Calls `visit` with the offset of each vector that it takes to cover `size` bytes, which are 16 or more. The
// last vector overlaps the one before it, so that none reaches past the end.
template <class Visit>
inline void for_each_vector(std::size_t size, Visit visit) {
  for (std::size_t at = 0; at + sizeof(Bytes) < size; at += sizeof(Bytes)) visit(at);
  visit(size - sizeof(Bytes));
}

// The words at these four lanes, in this order. GCC before 12 lacks __builtin_shufflevector.
template <unsigned... kLanes>
inline Words shuffle(Words words) {
#if defined(__clang__)
  return __builtin_shufflevector(words, words, kLanes...);
#else
  return __builtin_shuffle(words, Words{kLanes...});
#endif
}

// table[index] in every lane. An index is below 16, or from 128 up to give 0.
inline Bytes look_up(Bytes table, Bytes indexes) {
#if defined(__wasm_simd128__)
  return (Bytes)wasm_i8x16_swizzle((v128_t)table, (v128_t)indexes);
#elif defined(__SSSE3__)
  return (Bytes)_mm_shuffle_epi8((__m128i)table, (__m128i)indexes);
#else
  Bytes found{};
  for (int lane = 0; lane < 16; ++lane) found[lane] = indexes[lane] < 16 ? table[indexes[lane]] : 0;
  return found;
#endif
}

// The top bit of each lane, lane 0 lowest.
inline std::uint32_t top_bits(Bytes bytes) {
#if defined(__wasm_simd128__)
  return wasm_i8x16_bitmask((v128_t)bytes);
#elif defined(__SSSE3__)
  return _mm_movemask_epi8((__m128i)bytes);
#else
  std::uint32_t bits = 0;
  for (int lane = 0; lane < 16; ++lane) bits |= static_cast<std::uint32_t>(bytes[lane] >> 7) << lane;
  return bits;
#endif
}

// How many bits each word has.
inline Words bit_counts(Words words) {
#if defined(__wasm_simd128__)
  const v128_t by_byte = wasm_i8x16_popcnt((v128_t)words);
  return (Words)wasm_u32x4_extadd_pairwise_u16x8(wasm_u16x8_extadd_pairwise_u8x16(by_byte));
#else
  // Sums them in twos, fours, eights and so on.
  words -= words >> 1 & 0x55555555;
  words = (words & 0x33333333) + (words >> 2 & 0x33333333);
  words = (words + (words >> 4)) & 0x0f0f0f0f;
  words += words >> 8;
  return (words + (words >> 16)) & 0xff;
#endif
}

// Whether any bit is set.
inline bool any(Words words) {
#if defined(__wasm_simd128__)
  return wasm_v128_any_true((v128_t)words);
#elif defined(__SSE4_1__)
  return _mm_testz_si128((__m128i)words, (__m128i)words) == 0;
#else
  return (words[0] | words[1] | words[2] | words[3]) != 0;
#endif
}

// Whether a comparison of two vectors holds in any lane. Such a lane is all ones in the result.
template <class Comparison>
inline bool any_lane(Comparison lanes) {
  return any((Words)lanes);
}

#if defined(__AVX2__)
// Two vectors of words side by side, on which an operation takes no longer than on one.
#define CUCKOO_HAS_WORD_PAIRS
using WordPair = std::uint32_t __attribute__((vector_size(32)));

inline WordPair pair_of(Words low, Words high) {
  return (WordPair)_mm256_set_m128i((__m128i)high, (__m128i)low);
}

template <int kHalf>
inline Words half_of(WordPair pair) {
  return (Words)_mm256_extracti128_si256((__m256i)pair, kHalf);
}

// Shuffles each half alike.
template <unsigned kFirst, unsigned kSecond, unsigned kThird, unsigned kFourth>
inline WordPair shuffle(WordPair pair) {
  return (WordPair)_mm256_shuffle_epi32((__m256i)pair, kFirst | kSecond << 2 | kThird << 4 | kFourth << 6);
}

inline bool any(WordPair pair) { return _mm256_testz_si256((__m256i)pair, (__m256i)pair) == 0; }
#endif

}  // namespace sudoku::inline base::simd
