# A history's structure finds a method by name, and Jackson reads its fields.
-keepclassmembers class dev.loupe.reducers.History { *; }

# Jackson is optional.
-dontwarn com.fasterxml.jackson.annotation.**
