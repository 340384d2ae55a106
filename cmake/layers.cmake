# What the WebAssembly of a target is optimised for. A native build takes its build type's options instead.
# Emscripten turns inlining off when it optimises for size, and that makes a solver five times slower.
set(options_for_SPEED -O2 -finline-functions)
set(options_for_BALANCE -Os -finline-functions)
set(options_for_SIZE -Oz)

function(optimise_for goal target)
  if(EMSCRIPTEN)
    # Clang 14 can miscompile scalar code that it has packed into lanes: docs/rounding.md has the fault.
    # An -O option turns that packing back on, so this flag must come after it.
    target_compile_options(${target} PRIVATE ${options_for_${goal}} -fno-slp-vectorize)
  else()
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
endfunction()

set(standard_headers <algorithm> <array> <bit> <cmath> <deque> <functional> <limits> <map> <memory> <numbers> <numeric>
  <optional> <set> <span> <stdexcept> <string> <vector>)

# Optimises one of our targets. Parsing the standard headers is much of a file's time, so targets with the same
# options share them, precompiled.
function(compile_for goal target)
  optimise_for(${goal} ${target})
  if(NOT EMSCRIPTEN)
    set(goal NATIVE)
  endif()
  if(NOT DISKDEPTH_PRECOMPILE)
    return()
  endif()
  if(NOT TARGET headers_${goal})
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    add_library(headers_${goal} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty.cpp)
    target_precompile_headers(headers_${goal} PRIVATE ${standard_headers})
    optimise_for(${goal} headers_${goal})
  endif()
  target_precompile_headers(${target} REUSE_FROM headers_${goal})
endfunction()

# The target diskdepth_NAME, of all the sources in some folders.
function(add_layer name goal)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(diskdepth_${name} OBJECT EXCLUDE_FROM_ALL ${sources})
  target_include_directories(diskdepth_${name} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  compile_for(${goal} diskdepth_${name})
endfunction()
