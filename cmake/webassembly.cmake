# The WebAssembly modules of the solvers and of the app, and the program that describes them to TypeScript.

if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.25)
  set(stack_setting TOTAL_STACK)
else()
  set(stack_setting STACK_SIZE)
endif()
set(runtime_options -msimd128 -fwasm-exceptions -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=8MB -s${stack_setting}=1MB)
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4.0.0)
  list(APPEND runtime_options -sWASM_LEGACY_EXCEPTIONS) # The newer form needs Safari 18.4.
endif()
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 6.0.2)
  list(APPEND runtime_options -sGROWABLE_ARRAYBUFFERS=0) # WebGL and TextDecoder refuse a resizable heap.
endif()

function(add_module name level)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES SUFFIX ".js")
  # No evaluated strings, for strict Content-Security-Policies. The page hands over the compiled module.
  target_link_options(${name} PRIVATE ${runtime_options} ${level}
    -lembind -sDYNAMIC_EXECUTION=0 -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sFILESYSTEM=0 -sABORTING_MALLOC=0
    -sINCOMING_MODULE_JS_API=instantiateWasm,canvas,printErr,locateFile)
endfunction()

# What a module exports, as the target NAME_calls.
function(add_calls name library)
  add_library(${name}_calls OBJECT ${ARGN})
  compile_for(SIZE ${name}_calls)
  target_link_libraries(${name}_calls PUBLIC ${library})
endfunction()

# A module as it ships, and as NAME_quick: the same objects without the link's slow optimiser, for `npm run dev`.
function(add_modules name)
  add_module(${name} -Oz)
  add_module(${name}_quick -O1 EXCLUDE_FROM_ALL)
  target_link_libraries(${name} PRIVATE ${name}_calls)
  target_link_libraries(${name}_quick PRIVATE ${name}_calls)
endfunction()

add_calls(solver diskdepth_app src/bindings/solver_module.cpp src/bindings/solver_calls.cpp)
add_modules(solver)

# The same calls without polygons, which most uses need not fetch.
add_layer(plane_api BALANCE src/api)
target_compile_definitions(diskdepth_plane_api PUBLIC DISKDEPTH_PLANE_ONLY)
add_module(plane -Oz src/bindings/solver_module.cpp src/bindings/solver_calls.cpp)
compile_for(SIZE plane)
target_link_libraries(plane PRIVATE diskdepth_plane_api diskdepth_app)

add_calls(app diskdepth_screen src/bindings/app_module.cpp)
# The app only draws with logarithms and sines, so the browser's own will do. The solvers keep their own, which give one
# answer everywhere.
target_link_options(app_calls INTERFACE -sJS_MATH -sGL_TRACK_ERRORS=0 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0)
add_modules(app)

add_executable(describe src/bindings/describe.cpp)
set_target_properties(describe PROPERTIES SUFFIX ".cjs")
target_link_libraries(describe PRIVATE diskdepth imgui)
target_compile_options(describe PRIVATE -O0)
target_link_options(describe PRIVATE ${runtime_options} -O0 -sENVIRONMENT=node -sSINGLE_FILE)

add_custom_target(quick DEPENDS solver_quick app_quick describe)
