// The headers that release f7a3130 installed under diskdepth/. It must keep compiling, and is never edited.
#include <diskdepth/diagram.hpp>
#include <diskdepth/diskdepth.hpp>
#include <diskdepth/error.hpp>
#include <diskdepth/point.hpp>
#include <diskdepth/problem.hpp>

int main() {
  const diskdepth::Progress progress{0.5, diskdepth::Pair{0, 1}, 2, 3};
  return progress.bound - progress.value;
}
