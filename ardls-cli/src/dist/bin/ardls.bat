@echo off
rem Starts ARDLS. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds options to it.
setlocal

set "ARDLS_JAVA=java.exe"
if defined JAVA_HOME set "ARDLS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ARDLS_JAVA%" goto run
if defined JAVA_HOME goto missing
where /q java.exe && goto run

:missing
echo error: Java was not found; install Java 17 or later, and put it on the PATH or set JAVA_HOME 1>&2
exit /b 3

:run
set "ARDLS_JARS=%~dp0..\lib\*"
if "%~1"=="serve" set "ARDLS_JARS=%ARDLS_JARS%;%~dp0..\lib\workbench\*"
"%ARDLS_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:CompileThresholdScaling=4 %JAVA_OPTS% "-Dardls.plugins=%~dp0..\plugins" -cp "%ARDLS_JARS%" org.ardls.cli.Main %*
exit /b %ERRORLEVEL%
