find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(native_tests ${test_sources})
target_include_directories(native_tests PRIVATE .)
target_compile_definitions(native_tests PRIVATE DISKDEPTH_OWN_CASES="${PROJECT_SOURCE_DIR}/tests/cases")
target_link_libraries(native_tests PRIVATE diskdepth_app GTest::gtest_main nlohmann_json::nlohmann_json)
add_test(NAME native_tests COMMAND native_tests)
