cmake_minimum_required(VERSION 3.21)
project(diskdepth VERSION 1.0.0 LANGUAGES CXX)

option(DISKDEPTH_TESTS "Build the native tests" OFF)
option(DISKDEPTH_BENCHMARKS "Build the benchmarks" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

# GCC 12 gives the last two warnings falsely, inside its own std::string and std::vector.
# The predicates' error bounds, and one answer on every platform, need unfused multiply-add.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wno-missing-field-initializers
  "$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized;-Wno-restrict>")
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
endif()

include(cmake/boost.cmake)

file(GLOB solver_sources CONFIGURE_DEPENDS
  src/geometry/*.cpp src/search/*.cpp src/plane/*.cpp src/polygon/*.cpp src/api/*.cpp)
add_library(diskdepth STATIC ${solver_sources})
add_library(diskdepth::diskdepth ALIAS diskdepth)
if(NOT EMSCRIPTEN)
  set_target_properties(diskdepth PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
target_compile_features(diskdepth PUBLIC cxx_std_20)
target_include_directories(diskdepth PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:include/diskdepth>)
target_include_directories(diskdepth SYSTEM PRIVATE ${boost_headers})

file(GLOB app_sources CONFIGURE_DEPENDS src/app/*.cpp src/app/layers/*.cpp)
add_library(diskdepth_app STATIC EXCLUDE_FROM_ALL ${app_sources})
target_link_libraries(diskdepth_app PUBLIC diskdepth)

if(EMSCRIPTEN)
  include(cmake/webassembly.cmake)
else()
  include(cmake/install.cmake)
endif()
if(DISKDEPTH_TESTS)
  enable_testing()
  add_subdirectory(tests/native)
endif()
if(DISKDEPTH_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()
