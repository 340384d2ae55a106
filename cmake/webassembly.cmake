# The two WebAssembly modules: the solvers alone, and the app.

# The build type optimises for size, and Emscripten then turns inlining off, which makes a solver five times
# slower. It is turned on again where the time goes, and the innermost loops are optimised for speed.
file(GLOB warm_sources src/geometry/*.cpp src/plane/*.cpp src/polygon/*.cpp)
list(APPEND warm_sources src/api/drawing.cpp src/api/validation.cpp src/search/profile.cpp src/app/gestures.cpp src/app/specks.cpp src/app/layers/brush.cpp
  src/app/layers/diagram.cpp src/app/layers/points.cpp)
set_source_files_properties(${warm_sources} PROPERTIES COMPILE_OPTIONS -finline-functions)
set_source_files_properties(src/geometry/selection.cpp src/plane/witness.cpp src/plane/sweep.cpp src/plane/plane.cpp
  src/plane/delaunay.cpp src/plane/diametral.cpp src/plane/enclosing.cpp src/plane/edge_joiner.cpp src/plane/voronoi_vertices.cpp
  src/plane/deepest.cpp src/geometry/kd_tree.cpp src/polygon/best.cpp src/polygon/bisector.cpp src/polygon/room.cpp
  src/polygon/geodesic_sweep.cpp src/polygon/path_map.cpp src/polygon/path_oracle.cpp
  PROPERTIES COMPILE_OPTIONS "-O2;-finline-functions")

function(add_module name)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES SUFFIX ".js")
  target_link_libraries(${name} PRIVATE diskdepth_app)
  # No evaluated strings, for strict Content-Security-Policies. The page hands over the compiled module.
  target_link_options(${name} PRIVATE
    --bind -msimd128 -fwasm-exceptions -sDYNAMIC_EXECUTION=0 -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=8MB -sTOTAL_STACK=1MB -sABORTING_MALLOC=0
    -sINCOMING_MODULE_JS_API=instantiateWasm,canvas,printErr,locateFile)
endfunction()

add_module(solver src/bindings/solver_module.cpp)

set(DISKDEPTH_IMGUI_DIR ${PROJECT_SOURCE_DIR}/build/imgui CACHE PATH "The sources of Dear ImGui 1.86")
if(NOT EXISTS ${DISKDEPTH_IMGUI_DIR}/imgui.cpp)
  include(FetchContent)
  FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui GIT_TAG v1.86 GIT_SHALLOW ON)
  FetchContent_MakeAvailable(imgui)
  set(DISKDEPTH_IMGUI_DIR ${imgui_SOURCE_DIR})
endif()
set(imgui_sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
list(TRANSFORM imgui_sources PREPEND ${DISKDEPTH_IMGUI_DIR}/)
add_library(imgui STATIC ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC ${DISKDEPTH_IMGUI_DIR})
target_compile_options(imgui PRIVATE -Oz -w -fno-exceptions)
target_compile_definitions(imgui PUBLIC
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_METRICS_WINDOW IMGUI_DISABLE_OBSOLETE_FUNCTIONS)

file(GLOB shader_files CONFIGURE_DEPENDS shaders/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_files})
set(shader_header "#pragma once\nnamespace diskdepth::shaders {\n")
foreach(file ${shader_files})
  get_filename_component(name ${file} NAME)
  string(MAKE_C_IDENTIFIER ${name} name)
  file(READ ${file} source)
  string(APPEND shader_header "inline constexpr const char* ${name} = R\"glsl(${source})glsl\";\n")
endforeach()
file(CONFIGURE OUTPUT generated/shaders.hpp CONTENT "${shader_header}}\n" @ONLY)

file(GLOB interface_sources CONFIGURE_DEPENDS src/render/*.cpp src/ui/*.cpp)
add_module(app src/bindings/app_module.cpp ${interface_sources})
target_include_directories(app PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(app PRIVATE imgui)
target_link_options(app PRIVATE -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
