include(CMakePackageConfigHelpers)

install(TARGETS diskdepth EXPORT diskdepth ARCHIVE DESTINATION lib)
install(FILES src/diskdepth.hpp DESTINATION include)
install(DIRECTORY src/diskdepth DESTINATION include)
install(EXPORT diskdepth NAMESPACE diskdepth:: FILE diskdepth-config.cmake DESTINATION lib/cmake/diskdepth)
write_basic_package_version_file(diskdepth-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/diskdepth-config-version.cmake DESTINATION lib/cmake/diskdepth)
