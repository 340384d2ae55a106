# Native tests of the solvers, linked as WebAssembly against the very objects that ship, and by the same optimiser.
find_path(DISKDEPTH_GTEST_SOURCE src/gtest-all.cc PATHS /usr/src/googletest/googletest NO_CMAKE_FIND_ROOT_PATH)
find_path(DISKDEPTH_JSON_DIR nlohmann/json.hpp PATHS /usr/include NO_CMAKE_FIND_ROOT_PATH)
if(NOT DISKDEPTH_GTEST_SOURCE OR NOT DISKDEPTH_JSON_DIR)
  message(FATAL_ERROR "Install libgtest-dev and nlohmann-json3-dev, or set DISKDEPTH_GTEST_SOURCE and DISKDEPTH_JSON_DIR.")
endif()
file(CREATE_LINK ${DISKDEPTH_JSON_DIR}/nlohmann ${CMAKE_CURRENT_BINARY_DIR}/nlohmann SYMBOLIC)

set(sources best/audit_test.cpp geometry/predicates_test.cpp geometry/rounding_test.cpp plane/pivot_test.cpp
  plane/sweep_test.cpp support/cases.cpp)
list(TRANSFORM sources PREPEND ../native/)
add_executable(shipped_tests EXCLUDE_FROM_ALL ${sources}
  ${DISKDEPTH_GTEST_SOURCE}/src/gtest-all.cc ${DISKDEPTH_GTEST_SOURCE}/src/gtest_main.cc)
set_target_properties(shipped_tests PROPERTIES SUFFIX ".cjs")
optimise_for(SPEED shipped_tests)
target_include_directories(shipped_tests PRIVATE ../native)
target_include_directories(shipped_tests SYSTEM PRIVATE
  ${DISKDEPTH_GTEST_SOURCE} ${DISKDEPTH_GTEST_SOURCE}/include ${boost_headers} ${CMAKE_CURRENT_BINARY_DIR})
target_compile_definitions(shipped_tests PRIVATE BOOST_NO_CXX98_FUNCTION_BASE=
  DISKDEPTH_OWN_CASES="${PROJECT_SOURCE_DIR}/tests/cases")
target_link_libraries(shipped_tests PRIVATE diskdepth_app)
target_link_options(shipped_tests PRIVATE ${runtime_options} -Oz -sNODERAWFS -sENVIRONMENT=node -sSINGLE_FILE -sEXIT_RUNTIME)
