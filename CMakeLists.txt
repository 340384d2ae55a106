cmake_minimum_required(VERSION 3.21)
project(diskdepth VERSION 1.0.0 LANGUAGES CXX)

option(DISKDEPTH_TESTS "Build the native tests" OFF)
option(DISKDEPTH_SCREEN_TESTS "Also test the panels and shaders, with GLFW and OpenGL ES 3" OFF)
option(DISKDEPTH_SHIPPED_TESTS "With Emscripten, offer the solvers' tests as the target shipped_tests" OFF)
option(DISKDEPTH_BENCHMARKS "Build the benchmarks" OFF)
option(DISKDEPTH_PRECOMPILE "Precompile the standard headers" OFF)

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

include(cmake/layers.cmake)

add_layer(geometry SPEED src/geometry)
add_layer(search SPEED src/search)
add_layer(plane SPEED src/plane src/plane/*)
add_layer(polygon SPEED src/polygon src/polygon/*)
add_layer(api BALANCE src/api)
target_include_directories(diskdepth_geometry SYSTEM PRIVATE ${boost_headers})
# An old Boost does not know that a new libc++ lacks std::unary_function.
target_compile_definitions(diskdepth_geometry PRIVATE BOOST_NO_CXX98_FUNCTION_BASE=)

add_library(diskdepth STATIC $<TARGET_OBJECTS:diskdepth_geometry> $<TARGET_OBJECTS:diskdepth_search>
  $<TARGET_OBJECTS:diskdepth_plane> $<TARGET_OBJECTS:diskdepth_polygon> $<TARGET_OBJECTS:diskdepth_api>)
add_library(diskdepth::diskdepth ALIAS diskdepth)
target_compile_features(diskdepth PUBLIC cxx_std_20)
target_include_directories(diskdepth PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:include>)

add_layer(shallow SPEED src/shallow)
add_layer(state SIZE src/app)
add_layer(layers BALANCE src/app/layers)
add_library(diskdepth_app STATIC EXCLUDE_FROM_ALL $<TARGET_OBJECTS:diskdepth_shallow>
  $<TARGET_OBJECTS:diskdepth_state> $<TARGET_OBJECTS:diskdepth_layers>)
target_link_libraries(diskdepth_app PUBLIC diskdepth)

if(EMSCRIPTEN OR DISKDEPTH_SCREEN_TESTS)
  include(cmake/screen.cmake)
endif()
if(EMSCRIPTEN)
  include(cmake/webassembly.cmake)
else()
  include(cmake/install.cmake)
endif()
if(DISKDEPTH_SHIPPED_TESTS)
  add_subdirectory(tests/shipped)
endif()
if(DISKDEPTH_TESTS)
  enable_testing()
  add_subdirectory(tests/native)
endif()
if(DISKDEPTH_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()
